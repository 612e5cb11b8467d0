package vlift.runtime;

import jdk.internal.vm.annotation.ForceInline;
import jdk.internal.vm.annotation.Stable;

/** An instruction of a lifted method that needs the runtime, or a place where plain code hands over. */
final class Site {
    /** The place after a call, with its result on top of the stack. */
    static final int AFTER_RESULT = 1;
    /** A constructor call that liftbits marked {@code @early}. */
    static final int EARLY = 2;
    /** The hasNext() that opens a loop; the rank at which the loop repeats is added to this. */
    static final int LOOP_TEST = 3;

    private static final int MOST_RECEIVERS = 16;

    @Stable
    final int number;
    final int role;
    final String operand;
    /** What the operand links to, once it has. */
    Object link;
    String nullMessage;
    /** The field, unless it is volatile. */
    @Stable
    Slot field;
    @Stable
    Class<?> type;
    /** A call's first target, and the class of receiver that selected it; {@code void} if it has no receiver. */
    @Stable
    Target firstTarget;
    @Stable
    Class<?> firstReceiver;

    private Class<?>[] receivers;
    private Target[] targets;
    private int receiverCount;

    Site(int number, Words words) {
        this.number = number;
        role = words.number();
        operand = words.text();
    }

    /** Ends the instruction; see {@link Frame#check}. */
    @ForceInline
    Object check(Object value) {
        return Run.frame.check(number, value);
    }

    /** Null unless {@link #remember} was told. */
    Target targetFor(Class<?> receiver) {
        for (int i = 0; i < receiverCount; i++) {
            if (receivers[i] == receiver) {
                return targets[i];
            }
        }
        return null;
    }

    void remember(Class<?> receiver, Target target) {
        // The test of a loop over optional elements has more to do than call.
        if (firstTarget == null && (role < LOOP_TEST || !SparseModel.wanted)) {
            firstReceiver = receiver;
            firstTarget = target;
        } else if (receiverCount < MOST_RECEIVERS && targetFor(receiver) == null) {
            if (receiverCount == 0) {
                receivers = new Class<?>[MOST_RECEIVERS];
                targets = new Target[MOST_RECEIVERS];
            }
            receivers[receiverCount] = receiver;
            targets[receiverCount++] = target;
        }
    }

    /** The class that the operand names; null, with the error raised, if it cannot be loaded. */
    Class<?> type() {
        if (type == null) {
            try {
                type = Linker.load(operand);
            } catch (LinkageError e) {
                Run.raise(e);
            }
        }
        return type;
    }

    /** Likewise for a field. */
    Slot slot() {
        if (link == null) {
            try {
                Slot slot = Linker.field(operand);
                link = slot;
                field = slot.isVolatile ? null : slot;
            } catch (NoClassDefFoundError e) {
                Run.raise(e);
            }
        }
        return (Slot) link;
    }
}
