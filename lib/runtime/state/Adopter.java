package vlift.runtime.state;

/** Waits for the result of a direct call, to note which objects the call has made. */
public interface Adopter {
    void adopt(Object result);
}
