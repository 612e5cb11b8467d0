/**
 * What stands in for methods of the JDK. Each model implements {@code Model}, and is named in barrier.table alone.
 *
 * <p>For every configuration, a model does what the real method would have done, or else narrows.
 */
package vlift.runtime.models;
