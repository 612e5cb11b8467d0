package vlift.runtime.frames;

import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.contexts.Context;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Relations;
import vlift.runtime.values.Text;

/** The NullPointerExceptions of lifted instructions, in the words that the JVM has for the original ones. */
public final class Nulls {
    /** Not every JVM words them, and a flag can stop it. */
    private static Boolean worded;

    private Nulls() {
    }

    /** Throws wherever the operand is null. False if that leaves nothing of the running context. */
    public static boolean admit(Object operand, Site site) {
        boolean suspect = operand == null;
        if (operand instanceof Choice choice && !(operand instanceof Text)) {
            for (Object each : choice.values) {
                suspect |= each == null;
            }
        }
        if (suspect) {
            raise(Relations.equal(operand, null), site);
        }
        return !Strand.isOver();
    }

    @DontInline
    private static void raise(Context absent, Site site) {
        if (absent != Context.NONE) {
            if (worded == null) {
                worded = hasMessage(null);
            }
            if (worded && site.nullMessage == null) {
                site.nullMessage = Frame.running().body.code.nullMessage(site);
            }
            Strand.raiseIn(absent, new NullPointerException(site.nullMessage));
        }
    }

    private static boolean hasMessage(int[] absent) {
        try {
            return absent.length < 0;
        } catch (NullPointerException e) {
            return e.getMessage() != null;
        }
    }
}
