/**
 * The models of starting, waiting for and waking threads. All of java.util.concurrent runs lifted on top of
 * these.
 *
 * <p>Where a thread must wait for real while others wait for the baton, the run pauses first.
 */
package vlift.runtime.models.threads;
