package vlift.runtime.heap;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import vlift.runtime.contexts.Context;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.symbols.Words;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Prim;

/** The static fields that have had shadows. They stay open after sharing ends, until something reads them. */
public final class Statics {
    private static final Slot[] NO_SLOTS = {};
    private static final Slot[][] BY_KEY = new Slot[Traps.KEYS][];
    private static final List<Slot> ALL = new ArrayList<>();
    /** The names of fields that code without guards can use. */
    private static final Set<String> EXPOSED = new HashSet<>();

    /** Those that handles lead to. */
    private static final Set<String> HANDLED = new HashSet<>();

    private Statics() {
    }

    static void note(Slot slot) {
        Slot[] others = withKey(slot.key);
        Slot[] more = java.util.Arrays.copyOf(others, others.length + 1);
        more[others.length] = slot;
        BY_KEY[slot.key] = more;
        ALL.add(slot);
    }

    /** Whether a field with this key still has a shadow. */
    static boolean anyOpen(int key) {
        for (Slot slot : withKey(key)) {
            if (Shadows.of(Records.find(slot.owner), slot) != null) {
                return true;
            }
        }
        return false;
    }

    /** Whether plain code may use the real fields that this class has under this key. */
    static boolean isReal(Class<?> user, int key, boolean write) {
        for (Slot slot : withKey(key)) {
            Records.Entry entry = slot.owner.isAssignableFrom(user) ? Records.find(slot.owner) : null;
            int at = Shadows.position(entry, slot);
            if (at >= 0 && entry.shadows[at] != null) {
                Initialisation.demote();
                if (write || !WriteBack.allowsRead(slot.owner, entry, at)) {
                    return false;
                }
                if (slot.owner == user && slot.isAloneAtKey(user)) {
                    HotPlaces.noteField(key, entry, at);
                }
            }
        }
        return true;
    }

    /** Whether plain code may write the real field under a partial context. */
    static boolean isLent(Class<?> user, int key) {
        for (Slot slot : withKey(key)) {
            if (slot.owner == user) {
                Records.Entry entry = Records.find(user);
                int at = Shadows.position(entry, slot);
                if (at < 0 || entry.shadows[at] == null || !slot.isAloneAtKey(user)) {
                    return false;
                }
                HotPlaces.noteField(key, entry, at);
                return WriteBack.lendsForWrite(user, entry, at);
            }
        }
        return false;
    }

    /** The static field that this class has under this key; null if it has none, or several. */
    static Slot find(Class<?> user, int key) {
        Slot found = null;
        for (Slot slot : Type.of(user).declared()) {
            if (slot.isStatic && slot.key == key) {
                if (found != null) {
                    return null;
                }
                found = slot;
            }
        }
        for (Class<?> each : user.getInterfaces()) {
            found = found != null ? found : find(each, key);
        }
        return found != null || user.getSuperclass() == null ? found : find(user.getSuperclass(), key);
    }

    static void settle(Class<?> user, int key, String cause) {
        for (Slot slot : withKey(key)) {
            if (slot.owner.isAssignableFrom(user)) {
                settle(slot, cause);
            }
        }
    }

    private static Slot[] withKey(int key) {
        return BY_KEY[key] == null ? NO_SLOTS : BY_KEY[key];
    }

    /** Whether the JIT may have taken the real value for a constant, so that it must not change. */
    static boolean isFolded(Slot slot) {
        return slot.isStatic && slot.isFinal
                && slot.owner != System.class && !Memory.UNSAFE.shouldBeInitialized(slot.owner);
    }

    /** Sets a field for all live configurations, whatever the running context. */
    public static void bind(Slot slot, Object value) {
        if (value instanceof Choice choice) {
            Shadows.attach(slot.owner, Records.enter(slot.owner), slot, 0, choice);
            if (EXPOSED.contains(slot.name)) {
                settle(slot, "code without guards uses " + slot.name);
            }
        } else {
            Memory.put(slot.owner, slot.offset, slot.type, value);
        }
    }

    /** The field has no shadow, and keeps its value only for these configurations. */
    static void unsetOutside(Slot slot, Context initialised) {
        Object value = Memory.get(slot.owner, slot.offset, slot.type);
        bind(slot, Choice.either(initialised, value, initialised.not(), Prim.initial(slot.type)));
    }

    /** As the class's initialiser begins, only constants have a value. The flag for assertions comes first of all. */
    static void noteConstants(Class<?> owner) {
        for (Slot slot : Type.of(owner).declared()) {
            slot.isConstant = slot.isStatic && slot.isFinal && (slot.name.equals("$assertionsDisabled")
                    || !Prim.same(Memory.get(owner, slot.offset, slot.type), Prim.initial(slot.type)));
        }
    }

    /** Makes the real field right for code that reads it unguarded. */
    public static void settle(Slot slot, String cause) {
        Records.Entry entry = slot.shadowed ? Records.find(slot.owner) : null;
        for (int i = 0; entry != null && entry.slots != null && i < entry.slots.length; i++) {
            if (entry.slots[i] == slot) {
                WriteBack.settle(slot.owner, entry, i, cause);
                if (entry.shadows[i] != null) {
                    throw Live.stop("the final field " + slot.name + " differs from its first value");
                }
            }
        }
    }

    /** Makes the fields of this name real in every class, now and whenever an option is bound to one. */
    public static void expose(String name, String cause) {
        synchronized (Run.LOCK) {
            if (!EXPOSED.add(name)) {
                return;
            }
            for (Slot slot : withKey(Traps.key(name))) {
                if (slot.name.equals(name)) {
                    settle(slot, cause);
                }
            }
        }
    }

    /** A handle leads to a field of this name. */
    public static void noteHandled(String name) {
        HANDLED.add(name);
    }

    /** Before real code may use any such handle. */
    public static void settleHandled(String cause) {
        for (Slot slot : HANDLED.isEmpty() ? NO_SLOTS : ALL.toArray(NO_SLOTS)) {
            if (HANDLED.contains(slot.name)) {
                Initialisation.require(slot.owner);
                settle(slot, cause);
            }
        }
    }

    /** Likewise, if it may from now on. */
    public static void exposeHandled(String cause) {
        settleHandled(cause);
        for (String name : HANDLED) {
            expose(name, cause);
        }
    }

    /** In a run that shares no longer: makes real the static fields among these places. */
    public static void settleAmong(String places, String cause) {
        synchronized (Run.LOCK) {
            for (Words words = new Words(places); words.hasMore();) {
                int key = words.number() / 2;
                if (key < Traps.KEYS) {
                    settleAll(key, cause);
                }
                Traps.clear(key);
            }
        }
    }

    private static void settleAll(int key, String cause) {
        for (Slot slot : withKey(key)) {
            settle(slot, cause);
        }
    }

    static void settleAll(String cause) {
        for (Slot slot : ALL) {
            settle(slot, cause);
        }
    }
}
