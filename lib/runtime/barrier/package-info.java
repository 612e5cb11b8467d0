/**
 * Calls that leave the program: decides how each is made, and readies the heap for a real one.
 *
 * <p>A real method runs only where all that it can reach has one value in the running context. {@link Gate} is a
 * short form of {@link Barrier#route}, and must never admit a call that the latter would not make directly.
 */
package vlift.runtime.barrier;
