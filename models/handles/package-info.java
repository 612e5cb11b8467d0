/**
 * The models of method handles, of handles to variables, and of Unsafe: all end in the operation that bytecode would
 * do.
 */
package vlift.runtime.models.handles;
