package vlift.runtime.linking;

/** Whether a short cut has lately worked. One that usually fails is tried only now and then. */
final class Odds {
    private static final int USUALLY_FAILS = 4;
    private static final int RETRY_EVERY = 256;

    private int failures;
    private int skipped;

    boolean isWorthTrying() {
        return failures < USUALLY_FAILS || ++skipped % RETRY_EVERY == 0;
    }

    void note(boolean hasWorked) {
        if (!hasWorked) {
            failures = Math.min(failures + 1, USUALLY_FAILS);
        } else if (failures > 0) {
            failures--;
        }
    }
}
