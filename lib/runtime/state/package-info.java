/**
 * What a thread owns ({@link Strand}), what the run owns ({@link Run}), and the shrinking of the live set.
 *
 * <p>The running context is never stale. An exception of the program is never a Java {@code throw}: it is raised,
 * which empties the context, so after any call check {@link Strand#isOver} before using the result. To narrow, this
 * layer reaches upwards through {@link Supervisor} alone.
 */
package vlift.runtime.state;
