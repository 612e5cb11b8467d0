/**
 * The JDK's collections with optional elements, for runs with too many configurations to have a variant for each.
 *
 * <p>The real collection stays as it was when its overlay came. Replaying the overlay's log gives exactly the state
 * that it would have had without one.
 */
package vlift.runtime.models.sparse;
