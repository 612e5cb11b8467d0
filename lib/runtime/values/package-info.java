/**
 * Conditional values, and doing something once for each alternative.
 *
 * <p>The alternatives of a {@link Choice} are distinct and not themselves choices, though one may be a {@link Text}.
 * Their conditions are disjoint, and cover the context that the value is used in. A primitive is always a
 * {@link Prim}, never a box.
 */
package vlift.runtime.values;
