package vlift.runtime.heap;

import vlift.runtime.jni.Native;
import vlift.runtime.state.Run;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Option;

/** Gives a field its option's value, and tells the report if the program assigns it before it reads it. */
public final class OptionFields {
    private OptionFields() {
    }

    /** The instance is null for a static field. The caller holds the run's lock. */
    public static void bind(Object instance, Slot slot, Option option, Object value) {
        Option untouched = slot.shadowed ? slot.untouched : option;
        slot.untouched = null;
        if (slot.isStatic) {
            Statics.bind(slot, value);
        } else {
            Initialisation.demote();
            Shadows.write(instance, slot, value);
        }
        if (value instanceof Choice && untouched != null) {
            slot.untouched = untouched;
            // The first read must take the slow way, which notes it.
            slot.recent = null;
        }
    }

    /** The slot is null for an array's element. */
    static void noteRead(Slot slot) {
        if (slot != null && slot.untouched != null) {
            slot.untouched = null;
        }
    }

    static void noteAssigned(Slot slot) {
        Option option = slot == null ? null : slot.untouched;
        if (option != null) {
            synchronized (Run.LOCK) {
                Native.assigned(option.index());
                slot.untouched = null;
            }
        }
    }
}
