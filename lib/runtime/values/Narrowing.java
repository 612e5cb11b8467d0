package vlift.runtime.values;

import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.contexts.Context;
import vlift.runtime.jni.Native;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;

/** Narrows until something conditional has one value. */
public final class Narrowing {
    private Narrowing() {
    }

    /** Narrows until the value has one alternative in the running context, and gives it. */
    public static Object decide(Object value, String cause) {
        return decide(value, Strand.context(), cause);
    }

    @DontInline
    public static Object decide(Object value, Context context, String cause) {
        if (!(value instanceof Choice)) {
            return value;
        }
        synchronized (Run.LOCK) {
            Object seen = ((Choice) value).within(context.now());
            if (seen instanceof Text text) {
                for (Text.Piece piece : Text.flatten(text, context)) {
                    decide(piece.condition(), context, cause);
                }
                return text.unfoldTexts(context.now());
            }
            if (!(seen instanceof Choice choice)) {
                return seen;
            }
            int chosen = 0;
            for (int i = 0; i < choice.values.length; i++) {
                if (Native.hasLead(choice.conditions[i].node())) {
                    chosen = i;
                }
            }
            Live.keep(context.not().or(choice.conditions[chosen]), cause);
            return decide(choice.values[chosen], context, cause);
        }
    }

    /** Narrows until the condition holds in all of the context or in none of it, and says which. */
    public static boolean decide(Context condition, Context context, String cause) {
        Object flag = Choice.either(context.and(condition), Prim.ONE, context.without(condition), Prim.ZERO);
        return decide(flag, context, cause) == Prim.ONE;
    }
}
