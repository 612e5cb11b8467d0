package vlift.runtime.rules;

/**
 * What code outside the program may do; docs/barrier.md explains each. The letters are those that the constructor
 * reads. The build copies the names for the table's reader.
 */
public enum Kind {
    ALWAYS("SR"),
    MAKES("SRM"),
    VALUE("SRF"),
    PURE("SRF"),
    OBSERVES("SRF"),
    CONFINED("SF"),
    CONTAINER("SF"),
    READS("SR"),
    FINDS("SR"),
    ITERATES("SRM"),
    STEPS("S"),
    WRITES("S"),
    FILES("S"),
    CALLS("S"),
    LIFT("S"),
    BORROWS(""),
    UNKNOWN(""),
    DEEP(""),
    GLOBAL(""),
    THREADS(""),
    UNLIFTED(""),
    CALLER("");

    /** S: lifted code can do better than narrow. */
    public final boolean canShare;
    /** R: it changes nothing that exists already. */
    public final boolean readOnly;
    /** F: it touches only what its operands reach. */
    public final boolean hasFootprint;
    /** M: its result is a new object. */
    public final boolean makes;

    Kind(String letters) {
        canShare = letters.contains("S");
        readOnly = letters.contains("R");
        hasFootprint = letters.contains("F");
        makes = letters.contains("M");
    }

    /** Whether the method may hold on to what it is given, and to its result. */
    public boolean keepsOperands() {
        return !canShare && this != BORROWS;
    }
}
