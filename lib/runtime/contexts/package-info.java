/**
 * Sets of configurations.
 *
 * <p>Contexts are interned: two that agree on the live set are one object, so compare them with {@code ==} after
 * {@code now()}. The live set only shrinks.
 */
package vlift.runtime.contexts;
