package vlift.runtime.lifecycle;

import vlift.runtime.contexts.Context;
import vlift.runtime.frames.StackTraces;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Slot;
import vlift.runtime.jni.Native;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Text;

/** Writes uncaught exceptions and the outcomes of tests to the journal. */
public final class Verdicts {
    private Verdicts() {
    }

    static void failure(Throwable exception) {
        record(null, null, exception);
    }

    /** The message is read from its field: calling getMessage() could run the program's code once too often. */
    public static void record(String test, String outcome, Throwable failure) {
        Object message = failure == null ? null : Shadows.read(failure, Slot.named(Throwable.class, "detailMessage"));
        String place = failure == null ? "" : StackTraces.place(failure, test);
        synchronized (Run.LOCK) {
            Context context = Strand.context();
            Object seen = message instanceof Choice choice ? choice.within(context) : message;
            if (seen instanceof Choice choice && !(seen instanceof Text)) {
                for (int i = 0; i < choice.values.length; i++) {
                    write(choice.conditions[i], test, outcome, describe(failure, choice.values[i]), place);
                }
            } else {
                write(context, test, outcome, describe(failure, seen), place);
            }
        }
    }

    private static String describe(Throwable failure, Object message) {
        if (failure == null) {
            return "";
        }
        String type = failure.getClass().getName();
        String name = type.substring(type.lastIndexOf('.') + 1);
        return message instanceof String text ? name + ": " + text : name;
    }

    private static void write(Context condition, String test, String outcome, String cause, String place) {
        if (test == null) {
            Native.failure(condition.node(), cause, place);
        } else {
            Native.test(condition.node(), test, outcome, cause, place);
        }
    }
}
