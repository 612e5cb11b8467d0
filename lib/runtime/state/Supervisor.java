package vlift.runtime.state;

/** What the lower layers need from those above them in order to narrow. */
public interface Supervisor {
    /** The place in the program that the run has reached, for the journal. */
    String place();

    /** Gives an exception the stack trace that it would have had in the original program. */
    void cleanTrace(Throwable exception);

    /** Narrows to one configuration of the running context, and makes the real heap its heap. */
    void giveUpSharing(String cause);

    void goSolo(String cause);
}
