/**
 * The entry points that emitted code calls, and nothing else: guards for plain copies, instructions for lifted ones.
 *
 * <p>Stored record streams name these classes, so a public member here is never removed or changed;
 * lib/emit/code/contract.def lists them. Each is a short test that the JIT may inline, before a general case in a
 * layer below. No other package of the runtime depends on this one.
 */
package vlift.runtime;
