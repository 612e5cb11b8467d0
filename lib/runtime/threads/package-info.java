/**
 * The program's threads in a shared run. Each is a real thread, but only the one with the {@link Baton} runs,
 * and it passes that on where it waits. Any one such order is a legal schedule.
 *
 * <p>A thread waits with all its configurations, even those that have other work. Where that leaves nobody to
 * run, the
 * {@link Scheduler} narrows. Once the threads are released they run side by side, and the baton guards only
 * lifted code.
 */
package vlift.runtime.threads;
