package vlift.runtime.heap;

import jdk.internal.vm.annotation.ForceInline;
import vlift.runtime.contexts.Context;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;

/** How a boolean field last divided a context. It holds while the field has that very shadow. */
public final class Flag {
    private final Choice shadow;
    private final Context outer = Strand.context();
    private final int epoch = Context.epochNow();
    private final Context whenTrue;
    private final Context whenFalse;

    private Flag(Choice shadow, Context whenTrue, Context whenFalse) {
        this.shadow = shadow;
        this.whenTrue = whenTrue;
        this.whenFalse = whenFalse;
    }

    /** The part of the running context in which the field has this value; null if that is not known. */
    @ForceInline
    public static Context part(Object object, Slot slot, boolean value) {
        Flag flag = slot.flag;
        boolean holds = flag != null && flag.outer == Strand.context() && flag.epoch == Context.epochNow()
                && slot.recentShadow(object) == flag.shadow;
        return !holds ? null : value ? flag.whenTrue : flag.whenFalse;
    }

    /** The shadow has just been read, and has this value in this part of the running context alone. */
    public static void note(Slot slot, Choice shadow, boolean value, Context part) {
        Context rest = Strand.context().without(part);
        slot.flag = new Flag(shadow, value ? part : rest, value ? rest : part);
    }
}
