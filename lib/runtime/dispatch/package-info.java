/**
 * Sends a call of lifted code to a plain copy, a lifted copy or the barrier, and does the JDK's bootstrap methods.
 *
 * <p>Receivers may be conditional here; the barrier only gets unconditional ones.
 */
package vlift.runtime.dispatch;
