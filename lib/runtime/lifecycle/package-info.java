/**
 * The start and the end of a run. It wires the layers below together, and nothing but the entry points uses it.
 *
 * <p>The program must see none of it: not the driver's properties, the lifted jar, or these frames.
 */
package vlift.runtime.lifecycle;
