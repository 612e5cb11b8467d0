/**
 * The JDK's collections with optional elements, for runs with too many configurations to have a variant for each.
 *
 * <p>The real collection stays as it was when its overlay came. A call that the model does not know goes to the
 * JDK's lifted code, and the overlay then turns into shadows that no method can tell from the JDK's own.
 */
package vlift.runtime.models.sparse;
