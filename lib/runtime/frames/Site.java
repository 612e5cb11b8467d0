package vlift.runtime;

/** An instruction of a lifted method that needs the runtime, or the place just after a call. */
final class Site {
    /** The place after a call that leaves no result. */
    static final int AFTER = 1;
    /** The place after a call, with its result on top of the stack. */
    static final int AFTER_RESULT = 2;
    /** A constructor call that liftbits marked {@code @early}. */
    static final int EARLY = 3;
    /** The hasNext() that opens a loop; the rank at which the loop repeats is added to this. */
    static final int LOOP_TEST = 4;

    private static final int MOST_RECEIVERS = 12;

    final int number;
    final int role;
    final String operand;
    /** What the operand links to, once it has. */
    Object link;
    Class<?> lastReceiver;
    Target lastTarget;
    Class<?>[] earlierReceivers;
    Target[] earlierTargets;
    int earlierCount;

    Site(int number, Words words) {
        this.number = number;
        role = words.number();
        operand = words.text();
    }

    /** A call's target for one class of receiver. */
    void remember(Class<?> receiver, Target target) {
        if (lastReceiver != null && lastReceiver != receiver && earlierCount < MOST_RECEIVERS) {
            if (earlierCount == 0) {
                earlierReceivers = new Class<?>[MOST_RECEIVERS];
                earlierTargets = new Target[MOST_RECEIVERS];
            }
            earlierReceivers[earlierCount] = lastReceiver;
            earlierTargets[earlierCount++] = lastTarget;
        }
        lastReceiver = receiver;
        lastTarget = target;
    }

    /** The class that the operand names; null, with the error raised, if it cannot be loaded. */
    Class<?> type() {
        if (link == null) {
            try {
                link = Linker.load(operand);
            } catch (LinkageError e) {
                Run.raise(e);
            }
        }
        return (Class<?>) link;
    }

    /** Likewise for a field. */
    Slot slot() {
        if (link == null) {
            try {
                link = Linker.field(operand);
            } catch (NoClassDefFoundError e) {
                Run.raise(e);
            }
        }
        return (Slot) link;
    }
}
