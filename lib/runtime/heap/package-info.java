/**
 * The program's objects under a context: shadows, and what unlifted code can reach.
 *
 * <p>A place has a shadow while its value differs between live configurations, and its trap is set for at least as
 * long. The JDK's part of a pinned object has no shadow. Once sharing has ended, only static fields have any.
 */
package vlift.runtime.heap;
