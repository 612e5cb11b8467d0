package vlift.runtime.frames;

import jdk.internal.vm.annotation.ForceInline;
import jdk.internal.vm.annotation.Stable;
import vlift.runtime.heap.Reach;
import vlift.runtime.heap.Slot;
import vlift.runtime.heap.Type;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.symbols.Members;
import vlift.runtime.symbols.Words;

/** An instruction of a lifted method that needs the runtime, or a place where plain code hands over. */
public final class Site {
    /** The place after a call, with its result on top of the stack. */
    static final int AFTER_RESULT = 1;
    /** A constructor call that liftbits marked {@code @early}. */
    public static final int EARLY = 2;
    /** The hasNext() that opens a loop; the rank at which the loop repeats is added to this. */
    public static final int LOOP_TEST = 3;

    private static final int MOST_RECEIVERS = 16;
    private static final String REAL_CLOCK = "Sjava/lang/System.nanoTime.()J";
    private static final String OWN_CLOCK = "Svlift/runtime/threads/Clock.now.()J";
    private static final String REAL_TICKET = "Vjava/util/concurrent/atomic/AtomicLong.getAndIncrement.()J";
    private static final String OWN_TICKET =
            "Svlift/runtime/threads/Clock.ticket.(Ljava/util/concurrent/atomic/AtomicLong;)J";

    @Stable
    public final int number;
    public final int role;
    public final String operand;
    /** What the operand links to, once it has. */
    private Object link;
    String nullMessage;
    /** The field, unless it is volatile. */
    @Stable
    private Slot field;
    @Stable
    private Class<?> type;
    /** A call's first target, and the class of receiver that selected it; {@code void} if it has no receiver. */
    @Stable
    private Target firstTarget;
    @Stable
    private Class<?> firstReceiver;

    private Class<?>[] receivers;
    private Target[] targets;
    private int receiverCount;

    Site(int number, Words words, Type owner) {
        this.number = number;
        role = words.number();
        operand = owner.keepsLiftedState ? withOwnClock(words.text(), owner) : words.text();
    }

    private static String withOwnClock(String operand, Type owner) {
        if (operand.equals(REAL_TICKET) && owner.real.getName().endsWith(".ScheduledThreadPoolExecutor")) {
            return OWN_TICKET;
        }
        return operand.equals(REAL_CLOCK) ? OWN_CLOCK : operand;
    }

    /** Ends the instruction: if it threw, or lost its context, the frame sees to that. Gives the value. */
    @ForceInline
    public Object check(Object value) {
        if (Strand.isPathDisturbed()) {
            Frame.running().recover(number);
        }
        return value;
    }

    public void linkTo(Object linked) {
        link = linked;
    }

    /** Null unless {@link #remember} was told. */
    public Target targetFor(Class<?> receiver) {
        for (int i = 0; i < receiverCount; i++) {
            if (receivers[i] == receiver) {
                return targets[i];
            }
        }
        return null;
    }

    public void remember(Class<?> receiver, Target target) {
        // The test of a loop over optional elements has more to do than call.
        if (firstTarget == null && (role < LOOP_TEST || !Run.hasOptionalElements())) {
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
    public Class<?> type() {
        if (type == null) {
            try {
                type = Members.load(operand);
            } catch (LinkageError e) {
                Strand.raise(e);
            }
        }
        return type;
    }

    /** Likewise for a field. */
    public Slot slot() {
        if (link == null) {
            try {
                Slot slot = Slot.resolve(operand);
                link = slot;
                if (slot.isStatic && slot.type == 'L' && slot.ownerType.keepsLiftedState) {
                    Reach.noteStatic(slot);
                }
                field = slot.isVolatile ? null : slot;
            } catch (NoClassDefFoundError e) {
                Strand.raise(e);
            }
        }
        return (Slot) link;
    }

    public Class<?> firstReceiver() {
        return firstReceiver;
    }

    public Class<?> linkedType() {
        return type;
    }

    public Object link() {
        return link;
    }

    public Slot linkedField() {
        return field;
    }

    public Target firstTarget() {
        return firstTarget;
    }
}
