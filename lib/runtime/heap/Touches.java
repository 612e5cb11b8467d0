package vlift.runtime.heap;

import java.util.Map;
import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.state.Activation;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;

/** Marks the JDK's objects that have a shadow somewhere inside, so that the barrier need not search the others. */
public final class Touches {
    /** Whether a map entry was changed through itself, so that no map knows itself to be untouched. */
    private static boolean looseEntries;

    private Touches() {
    }

    /** A JDK object's parts change only under its own methods, or those of its views: mark these objects. */
    @DontInline
    static void touchOwners() {
        Traps.notePlatformShadow();
        Activation innermost = Strand.frame();
        for (Activation frame = innermost; frame != null && frame.isPlatform(); frame = frame.caller()) {
            if (frame == innermost && frame.receiver() instanceof Map.Entry && frame.methodName().equals("setValue")) {
                looseEntries = true;
            }
            touch(frame.receiver());
        }
    }

    @DontInline
    public static void touch(Object object) {
        if (object == null || object instanceof Choice || Type.of(object.getClass()).isInert()) {
            return;
        }
        Records.enter(object).touched = true;
        for (Slot owner : Type.of(object.getClass()).owners()) {
            Object behind = Shadows.read(object, owner);
            for (Object each :
                    behind instanceof Choice choice && choice.values != null ? choice.values : new Object[] {behind}) {
                // The root of a tree may be its own owner.
                touch(each == object ? null : each);
            }
        }
    }

    public static boolean anyLooseEntries() {
        return looseEntries;
    }
}
