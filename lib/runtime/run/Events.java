package vlift.runtime;

import jdk.internal.vm.annotation.DontInline;

/** What the report learns beside the output: uncaught exceptions and the outcomes of tests. */
public final class Events {
    private static final int MOST_INTERACTIONS = 2_000;

    private static int interactions;

    private Events() {
    }

    /** For test runners: a test has ended, with "pass", "fail" or "skip", in the running context. */
    public static void test(String name, String outcome, Throwable failure) {
        record(name, outcome, failure);
    }

    /** A branch has split its context. */
    @DontInline
    static void interaction(Context part, Body body) {
        part.reported = true;
        if (interactions < MOST_INTERACTIONS && !body.platform) {
            interactions++;
            Native.interaction(part.node(), body.code.original.getName() + "." + body.name);
        }
    }

    static void failure(Throwable exception) {
        record(null, null, exception);
    }

    /** The message is read from its field: calling getMessage() could run the program's code once too often. */
    private static void record(String test, String outcome, Throwable failure) {
        Object message = failure == null ? null : Shadows.read(failure, Slot.named(Throwable.class, "detailMessage"));
        String place = failure == null ? "" : Traces.place(failure, test);
        synchronized (Run.LOCK) {
            Context context = Run.context;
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
