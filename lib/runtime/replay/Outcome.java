package vlift.runtime.replay;

/** What became of a test. Of several outcomes, the later kind counts. */
record Outcome(Kind kind, String cause) {
    /** As in lib/run/tally.c. */
    enum Kind { ABSENT, SKIP, PASS, FAIL }

    static final Outcome ABSENT = new Outcome(Kind.ABSENT, "");
    static final Outcome SKIP = new Outcome(Kind.SKIP, "");
    static final Outcome PASS = new Outcome(Kind.PASS, "");
    static final Outcome ENDLESS = failure(Limits.CUT_OFF);

    static Outcome failure(String cause) {
        return new Outcome(Kind.FAIL, cause);
    }

    Outcome merge(Outcome later) {
        return later.kind.compareTo(kind) > 0 ? later : this;
    }

    boolean agreesWith(Outcome other) {
        return kind == other.kind && (this == ENDLESS) == (other == ENDLESS);
    }
}
