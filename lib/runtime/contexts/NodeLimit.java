package vlift.runtime.contexts;

/** Who is told when conditions outgrow the BDD library. */
public interface NodeLimit {
    /** Too many nodes are in use; the run should give up sharing at its next safe point. */
    void approached(String cause);

    /** An operation has failed, so the run cannot go on. Never returns; the result is for a {@code throw}. */
    Error exceeded(String cause);
}
