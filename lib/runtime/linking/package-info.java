/**
 * From a callee's name to its {@link Target} and {@link Rule}, and the real call of it.
 *
 * <p>A method has one target, so targets compare with {@code ==}. A real call takes unconditional arguments, and what
 * it throws is raised. {@link Model} is all that the runtime knows of any model.
 */
package vlift.runtime.linking;
