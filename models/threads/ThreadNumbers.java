package vlift.runtime.models.threads;

import java.lang.reflect.Modifier;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Overlay;
import vlift.runtime.heap.Reach;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Slot;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.symbols.Members;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Narrowing;
import vlift.runtime.values.Numbers;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Step;

/**
 * The JDK's count of threads without a name, which goes into the next one's. It may differ between configurations,
 * until unknown code could make such a thread.
 */
final class ThreadNumbers extends Overlay {
    private static final boolean IS_OLD = Runtime.version().feature() < 19;
    private static final ThreadNumbers OPEN = new ThreadNumbers();

    private static Slot counter;
    /** Null while the real one holds for all. */
    private static Object count;

    private ThreadNumbers() {
    }

    /** Whether the constructor is one without a parameter for the name. */
    static boolean lacksName(Target constructor) {
        return !constructor.descriptor.contains("Ljava/lang/String;");
    }

    /** Makes a thread; one for each value of the count, if that goes into its name. */
    static Object construct(Target constructor, Object[] operands) {
        // A builder passes null for no name.
        boolean isLeftOut = !lacksName(constructor) && !IS_OLD && (constructor.modifiers & Modifier.PUBLIC) == 0
                && constructor.owner == Thread.class;
        for (Object operand : operands) {
            isLeftOut &= !(operand instanceof String);
        }
        boolean takesHere = isLeftOut;
        return new Step() {
            @Override
            public Object apply(Object[] number) {
                if (takesHere) {
                    takeOne(constructor.cause());
                }
                Object thread = Foreign.call(constructor, operands.clone());
                return thread == null ? null : Records.born(thread);
            }
        }.each(new Object[] {!constructor.isSuperCall && (isLeftOut || lacksName(constructor)) ? count : null});
    }

    /** A real constructor is about to take a number for the running context. */
    static void takeOne(String cause) {
        if (!Run.canSplit() || !Strand.isCurrent()) {
            Live.keep(Strand.context(), cause);
            makeReal(cause);
            return;
        }
        Object before = count != null ? count : real();
        Object number = Narrowing.decide(before, cause);
        setReal(number);
        count = Strand.isPartial()
                ? Choice.either(Strand.context(), Numbers.add(number, Prim.ONE), Strand.context().not(), before)
                : null;
        if (count != null) {
            Records.setOverlay(OPEN, OPEN);
            Reach.noteAmbient(OPEN);
        }
    }

    static void makeReal(String cause) {
        if (count != null) {
            setReal(Narrowing.decide(count, Context.ALL, cause));
            count = null;
        }
    }

    @Override
    public void settle(Object object, Context domain, String cause) {
        makeReal(cause);
    }

    private static Object real() {
        if (counter == null) {
            counter = IS_OLD ? Slot.named(Thread.class, "threadInitNumber")
                             : Slot.named(Members.load("java/lang/Thread$ThreadNumbering"), "next");
            Memory.UNSAFE.ensureClassInitialized(counter.owner);
        }
        return Memory.get(counter.owner, counter.offset, 'I');
    }

    private static void setReal(Object number) {
        Memory.put(counter.owner, counter.offset, 'I', number);
    }
}
