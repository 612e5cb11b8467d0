package vlift.runtime.heap;

import java.util.Arrays;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import vlift.runtime.contexts.Context;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Narrowing;

/**
 * Reads and writes of fields and array elements under a context. A place has a shadow while its value differs
 * between live configurations; the real value then counts for nothing, and serves as a cache for plain code.
 */
public final class Shadows {
    private Shadows() {
    }

    public static Object read(Object base, Slot slot) {
        if (Strand.isSpeculating() && !slot.isStatic) {
            Initialisation.read(base, slot.key);
        }
        return slot.shadowed ? readShadowed(base, slot) : readReal(base, slot);
    }

    /** For a field that has a shadow in some object. */
    public static Object readShadowed(Object base, Slot slot) {
        Choice shadow = Run.canSplit() && !Strand.isSpeculating() ? slot.recentShadow(base) : null;
        return shadow != null && (shadow.values == null || shadow.values.length > 1) ? shadow : lookUp(base, slot);
    }

    @DontInline
    private static Object lookUp(Object base, Slot slot) {
        Choice shadow = Run.canSplit() ? of(opened(base, slot), slot) : lockedShadow(base, slot);
        if (shadow == null) {
            return readReal(base, slot);
        }
        OptionFields.noteRead(slot);
        if (Strand.isSpeculating()) {
            Initialisation.demote();
        }
        return shadow.values != null && shadow.values.length == 1 ? shadow.values[0] : shadow;
    }

    private static Object readReal(Object base, Slot slot) {
        if (slot.isVolatile) {
            Memory.UNSAFE.fullFence();
        }
        return Memory.get(base, slot.offset, slot.type);
    }

    @DontInline
    private static Choice lockedShadow(Object base, Slot slot) {
        synchronized (Run.LOCK) {
            return of(opened(base), slot);
        }
    }

    static Records.Entry opened(Object object, Slot slot) {
        Records.Entry entry = slot.recent;
        if (entry != null && entry.get() == object && entry.overlay == null) {
            return entry;
        }
        entry = opened(object);
        int at = position(entry, slot);
        if (at >= 0) {
            slot.recent = entry;
            slot.recentAt = at;
        }
        return entry;
    }

    /** The object's entry, once its fields are what counts. */
    @DontInline
    private static Records.Entry opened(Object object) {
        Records.Entry entry = Records.find(object);
        if (entry != null && entry.overlay != null) {
            entry.overlay.dissolve(object);
        }
        return entry;
    }

    public static Object readElement(Object array, int index) {
        if (Traps.mayHaveShadows(array)) {
            Records.Entry entry = Records.find(array);
            if (entry != null && entry.shadowCount > 0 && entry.shadows[index] != null) {
                return entry.shadow(index);
            }
        }
        return Memory.getElement(array, index);
    }

    public static Choice of(Records.Entry entry, Slot slot) {
        int at = position(entry, slot);
        return at < 0 ? null : entry.shadow(at);
    }

    static int position(Records.Entry entry, Slot slot) {
        if (entry != null && entry.slots != null) {
            if (entry == slot.recent && Run.canSplit()) {
                return slot.recentAt;
            }
            for (int i = 0; i < entry.slots.length; i++) {
                if (entry.slots[i] == slot) {
                    return i;
                }
            }
        }
        return -1;
    }

    /** Whether a write to an instance's field needs no more than a store. */
    @ForceInline
    public static boolean isSimpleWrite(Object base, Slot slot, Object value) {
        return !slot.shadowed && !Traps.trapsWrites(slot.key) && base != null && !(base instanceof Choice)
                && !(value instanceof Choice || slot.platform && value instanceof Object[]) && Records.isOwn(base);
    }

    public static void write(Object base, Slot slot, Object value) {
        if (Run.canSplit() && !(value instanceof Choice) && !Strand.isSpeculating()
                && writeQuietly(base, slot, value)) {
            return;
        }
        if (Run.canSplit()) {
            store(base, slot, 0, value);
            return;
        }
        synchronized (Run.LOCK) {
            store(base, slot, 0, value);
        }
    }

    /** Writes an unconditional value while the run shares and does not speculate; false if that could narrow it. */
    private static boolean writeQuietly(Object base, Slot slot, Object value) {
        // The commonest write under a partial context is to its own side of a two-way shadow.
        Choice shadow = slot.isFinal || value instanceof Object[] ? null : slot.recentShadow(base);
        Choice changed = shadow == null || !slot.recent.isLoose() ? null : shadow.replacing(Strand.context(), value);
        if (changed == null) {
            return storeQuietly(base, slot, value);
        }
        Run.noteEffect();
        slot.recent.setShadow(slot.recentAt, changed);
        return true;
    }

    @DontInline
    private static boolean storeQuietly(Object base, Slot slot, Object value) {
        Records.Entry entry = Records.find(base);
        if (entry != null && !entry.isLoose()) {
            return false;
        }
        store(base, slot, 0, value);
        return true;
    }

    /**
     * Writes for all of a wider context, if the object exists there only in the running one. Objects that are
     * written together then get shadows with the very same conditions. False if nothing was done.
     */
    static boolean writeWidely(Object base, Slot slot, Object value, Context wider) {
        Records.Entry entry = Records.find(base);
        if (entry == null || !entry.isLoose() || entry.isCovered() || entry.birth.and(wider) != Strand.context()) {
            return false;
        }
        if (!(Choice.either(wider, value, wider.not(), read(base, slot)) instanceof Choice shadow)) {
            return false;
        }
        Run.noteEffect();
        attach(base, Records.enter(base), slot, 0, shadow);
        return true;
    }

    public static void writeElement(Object array, int index, Object value) {
        if (Run.canSplit()) {
            store(array, null, index, value);
            return;
        }
        synchronized (Run.LOCK) {
            store(array, null, index, value);
        }
    }

    /** The place is the slot, or the element if that is null. */
    @DontInline
    private static void store(Object base, Slot slot, int index, Object given) {
        OptionFields.noteAssigned(slot);
        if (slot != null && slot.platform && given instanceof Object[] && Traps.mayHaveShadows(given)
                && Records.find(given) != null && !Records.find(given).isReal()) {
            // A collection that takes over an array takes over its shadows.
            Touches.touch(base);
        }
        boolean trapped = slot == null ? Traps.trapsWrites(base) : slot.shadowed || Traps.trapsWrites(slot.key);
        boolean simple = !Strand.isPartial() && !trapped && !(given instanceof Choice);
        Records.Entry entry = simple ? null : slot != null && slot.shadowed ? opened(base, slot) : Records.find(base);
        if (simple || slot != null && slot.isStatic && Initialisation.isSpeculating(slot.owner)) {
            putReal(base, slot, index, given);
            return;
        }
        Object value = given;
        if (!admit(entry, slot == null ? 0 : slot.key, slot == null || slot.platform, !Run.canSplit())) {
            return;
        }
        if (entry != null && entry.pinned && (slot == null || slot.platform)) {
            value = Narrowing.decide(value, "a conditional write to an object that the JDK holds");
            Reach.pin(value, "an object that the JDK holds");
        }
        value = Choice.lazilyHere(value);
        int at = slot == null ? index : position(entry, slot);
        Choice shadow = entry == null || entry.shadowCount == 0 || at < 0 ? null : entry.shadow(at);
        if (!Records.covers(entry)) {
            Object old = shadow != null ? shadow : Memory.getAt(base, slot, index);
            Context rest = entry == null ? Strand.context().not() : entry.birth.without(Strand.context());
            if (slot != null && slot.isStatic && !Statics.isFolded(slot) && !(value instanceof Choice)) {
                // The last chance for a final field to get a real value that some configuration has.
                putReal(base, slot, index, value);
            }
            value = Choice.either(Strand.context(), value, rest, old);
        }
        if (value instanceof Choice choice) {
            attach(base, entry != null && entry.isPrivate() ? entry : Records.enter(base), slot, index, choice);
        } else if (shadow != null) {
            WriteBack.resolve(base, entry, at, value);
        } else {
            putReal(base, slot, index, value);
        }
    }

    /**
     * Does what must precede a write to this object, narrowing to the running context if the write has to be
     * real. False if that leaves the running context empty.
     */
    public static boolean admit(Records.Entry entry) {
        return admit(entry, 0, true, false);
    }

    /** Likewise for the fields with this key. */
    static boolean admit(Records.Entry entry, int key, boolean platformPart, boolean mustBeReal) {
        if (Strand.isSpeculating() && !Records.covers(entry)) {
            Initialisation.demote();
        }
        if (!Records.covers(entry)) {
            Run.noteEffect();
        }
        if (entry != null && entry.isFrozenAt(key)) {
            Initialisation.thaw(entry);
            if (Strand.isOver()) {
                return false;
            }
        }
        if (entry != null && entry.pinned && platformPart) {
            Initialisation.demote();
            Live.keep(Strand.context(), "a conditional write to an object that the JDK holds");
        } else if (mustBeReal && !Records.covers(entry)) {
            Live.keep(Strand.context(), "a conditional write in code that cannot be lifted");
        }
        return true;
    }

    static void putReal(Object base, Slot slot, int index, Object value) {
        if (slot == null) {
            Memory.putElement(base, index, value);
        } else if (slot.isVolatile) {
            Memory.UNSAFE.storeFence();
            Memory.put(base, slot.offset, slot.type, value);
            Memory.UNSAFE.fullFence();
        } else {
            Memory.put(base, slot.offset, slot.type, value);
        }
    }

    @DontInline
    static void attach(Object base, Records.Entry entry, Slot slot, int index, Choice shadow) {
        int at = slot == null ? index : position(entry, slot);
        if (slot == null && entry.shadows == null) {
            entry.shadows = new Choice[Memory.length(base)];
            Traps.trap(base, Traps.READS | Traps.WRITES);
        } else if (at < 0) {
            at = entry.slots == null ? 0 : entry.slots.length;
            entry.slots = slot.after(entry.slots);
            entry.shadows = at == 0 ? new Choice[1] : Arrays.copyOf(entry.shadows, at + 1);

            slot.shadowed = true;
            Traps.trap(slot.key, Traps.READS | Traps.WRITES);
            if (slot.isStatic) {
                Statics.note(slot);
            }
        }
        if (entry.shadows[at] == null) {
            entry.shadowCount++;
            if (slot == null || slot.platform) {
                Touches.touchOwners();
            }
        }
        entry.setShadow(at, shadow);
    }

    /** A shallow copy with the original's state under the running context. */
    public static Object copy(Object original) {
        for (Slot slot : Strand.isSpeculating() && !original.getClass().isArray()
                        ? Type.of(original.getClass()).fields()
                        : new Slot[0]) {
            if (Strand.isSpeculating()) {
                Initialisation.read(original, slot.key);
            }
        }
        Records.Entry entry = opened(original);
        Object copy = Records.born(Memory.copy(original));
        for (int i = 0; entry != null && entry.shadows != null && i < entry.shadows.length; i++) {
            if (entry.shadows[i] != null) {
                store(copy, entry.slots == null ? null : entry.slots[i], i, entry.shadow(i));
            }
        }
        if (entry != null && entry.touched) {
            Touches.touch(copy);
        }
        return copy;
    }
}
