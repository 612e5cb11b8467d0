/**
 * The JNI library and its one class. It depends on no other package.
 *
 * <p>BuDDy is not thread-safe: where a second thread may exist, callers hold the run's lock.
 */
package vlift.runtime.jni;
