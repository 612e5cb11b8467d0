package vlift.runtime.state;

/** What the lower layers need from those above them in order to narrow. */
public interface Supervisor {
    /** The place in the program that the run has reached, for the journal. */
    String place();

    /** Likewise for a thread that waits. */
    String placeOf(Thread thread);

    /**
     * Whether the innermost of the program's methods on this thread is a plain copy that the runtime is only guarding.
     */
    boolean isInPlainCode();

    /** While several threads take turns, a guard has said yes. */
    void beforeHandOver();

    /** Before the run stops splitting, under the whole context: locks and flags become real. */
    void prepareThreads(String cause);

    /** Afterwards: they run side by side. */
    void releaseThreads();

    /** Gives an exception the stack trace that it would have had in the original program. */
    void cleanTrace(Throwable exception);

    /** Narrows to one configuration of the running context, and makes the real heap its heap. */
    void giveUpSharing(String cause);

    void goSolo(String cause);
}
