package vlift.runtime.heap;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import vlift.runtime.contexts.Context;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;

/**
 * The weak identity table that holds whatever the runtime knows of single objects. Of most it knows only the context
 * that made them; those get a stamp in their {@link Headers header} instead, and share one record for each context.
 */
public final class Records {
    private static final int MOST_COLLECTIONS = 4;
    private static final ReferenceQueue<Object> DEAD = new ReferenceQueue<>();
    private static Entry[] table = new Entry[1 << 10];
    private static int size;
    /** One call at the barrier asks for its receiver several times. */
    private static Entry recent;
    private static Entry[] byStamp = new Entry[1 << 6];
    private static int stamps;

    /** One object's record. */
    public static final class Entry extends WeakReference<Object> {
        /** It exists only in these configurations, so a write under all of them needs no shadow. */
        Context birth = Context.ALL;
        /** By element for an array, and beside {@link #slots} for an object. They override the real values. */
        Choice[] shadows;
        Slot[] slots;
        int shadowCount;
        /** No place from here on has had a shadow. */
        int shadowedEnd;
        /** Null until a place is lent. */
        Loans loans;
        /** A model's state, which overrides all of the real object. */
        Overlay overlay;
        /** Some part of this JDK object has had a shadow. */
        boolean touched;
        /** Unlifted code may hold it, so its JDK state must stay real. */
        boolean pinned;
        /** It reads from outside the JVM, and only the configurations of its birth may use it. */
        boolean handle;
        /** An initialiser that ran early read it; only these configurations may see it change. */
        Context frozenFor;
        /** The keys of the fields that it read; null for all. */
        Set<Integer> frozenKeys;

        private final int hash;
        private Entry next;

        private Entry(Object object, int hash) {
            super(object, DEAD);
            this.hash = hash;
        }

        /** Whether it is one object's own, and may be changed. */
        boolean isPrivate() {
            return hash != 0;
        }

        /** The shadow at a place, up to date; null if it has none. */
        @ForceInline
        Choice shadow(int at) {
            if (loans != null && loans.borrower(at) != null) {
                loans.takeBack(this, at);
            }
            return shadows[at];
        }

        void setShadow(int at, Choice shadow) {
            if (loans != null) {
                loans.end(this, at);
            }
            shadows[at] = shadow;
            shadowedEnd = Math.max(shadowedEnd, at + 1);
        }

        /** Whether a conditional write to it needs no narrowing, and no model. */
        boolean isLoose() {
            return frozenFor == null && !pinned && overlay == null;
        }

        public boolean isFrozen() {
            return frozenFor != null;
        }

        /** The key is a field's, or any number for an element. */
        boolean isFrozenAt(int key) {
            return frozenFor != null && (frozenKeys == null || frozenKeys.contains(key));
        }

        public boolean hasShadows() {
            return shadowCount > 0;
        }

        /** For an object that the runtime itself has just made, on behalf of these configurations. */
        public void confineTo(Context configurations) {
            birth = configurations;
        }

        public void markHandle() {
            handle = true;
        }

        /** The model has given the state back to the real object, or is about to. */
        public void dropOverlay() {
            overlay = null;
        }

        /** Whether the real object is all there is to it. */
        public boolean isReal() {
            return shadowCount == 0 && overlay == null && !touched;
        }

        /** Whether it exists in no configuration outside the running context. */
        public boolean isCovered() {
            return !Strand.isPartial() || birth.now() == Strand.context();
        }

        public Context birth() {
            return birth;
        }

        public Overlay overlay() {
            return overlay;
        }

        public boolean isHandle() {
            return handle;
        }

        public boolean isPinned() {
            return pinned;
        }
    }

    private Records() {
    }

    /** Null if there is none. Only {@link #enter} gives a record that may be changed. */
    @ForceInline
    public static Entry find(Object object) {
        int stamp = Headers.stamp(object);
        return stamp == Headers.UNHASHED ? null : find(object, stamp);
    }

    @DontInline
    private static Entry find(Object object, int stamp) {
        if (!Run.isPaused()) {
            return search(object, stamp);
        }
        synchronized (Run.LOCK) {
            return search(object, stamp);
        }
    }

    private static Entry search(Object object, int stamp) {
        Entry known = recent;
        if (known != null && known.get() == object) {
            return known;
        }
        if (Type.of(object.getClass()).recorded) {
            int hash = System.identityHashCode(object);
            Entry[] buckets = table;
            for (Entry entry = buckets[bucket(hash, buckets)]; entry != null; entry = entry.next) {
                if (entry.hash == hash && entry.get() == object) {
                    recent = entry;
                    return entry;
                }
            }
        }
        return byStamp[stamp];
    }

    @DontInline
    public static Entry enter(Object object) {
        Entry known = find(object);
        if (known != null && known.isPrivate()) {
            return known;
        }
        Entry entry = add(object);
        entry.birth = known == null ? Context.ALL : known.birth;
        return entry;
    }

    private static Entry add(Object object) {
        if ((++size & 0xFF) == 0) {
            sweep();
        }
        Type.of(object.getClass()).recorded = true;
        Entry entry = new Entry(object, Headers.hash(object));
        link(entry, table);
        return entry;
    }

    public static void setOverlay(Object object, Overlay overlay) {
        enter(object).overlay = overlay;
        Traps.notePlatformShadow();
    }

    /** Notes that a new object exists only in the running context. */
    @ForceInline
    public static <T> T born(T object) {
        Context context = Strand.context();
        if (context != Context.ALL && !(context.stamp() > 0 && Headers.putStamp(object, context.stamp()))) {
            noteBirth(object, context);
        }
        return object;
    }

    @DontInline
    private static void noteBirth(Object object, Context context) {
        // Stamps are few and never freed, so a context must first make some objects.
        if (context.earnsStamp()) {
            context.takeStamp(Headers.CAN_STAMP && stamps < Headers.STAMPS - 1 ? newStamp(context) : 0);
        }
        Entry known = find(object);
        if (known == null || known.birth != context) {
            enter(object).birth = context;
        }
    }

    private static int newStamp(Context context) {
        if (++stamps == byStamp.length) {
            byStamp = java.util.Arrays.copyOf(byStamp, stamps * 2);
        }
        byStamp[stamps] = new Entry(null, 0);
        byStamp[stamps].birth = context;
        return stamps;
    }

    /** Whether the object surely exists in no configuration outside the running context; false is no answer. */
    @ForceInline
    public static boolean isOwn(Object object) {
        Context context = Strand.context();
        return context == Context.ALL || context.stamp() > 0 && Headers.stamp(object) == context.stamp();
    }

    /** Whether a write under the running context may go to the real object, whose entry may be null. */
    public static boolean covers(Entry entry) {
        return entry == null ? !Strand.isPartial() : entry.isCovered();
    }

    /** Drops the records of unreachable objects, whose shadows would otherwise be settled for nothing. */
    static void collectGarbage() {
        for (int round = 0, dropped = 1; round < MOST_COLLECTIONS && dropped > 0; round++) {
            List<Entry> conditional = all();
            conditional.removeIf(new java.util.function.Predicate<Entry>() {
                @Override
                public boolean test(Entry entry) {
                    return entry.shadowCount == 0 && entry.overlay == null || entry.get() instanceof Class;
                }
            });
            if (!conditional.isEmpty()) {
                System.gc();
            }
            dropped = 0;
            for (Entry entry : conditional) {
                if (entry.refersTo(null)) {
                    // Its shadows may have been all that kept others alive.
                    entry.shadows = null;
                    entry.loans = null;
                    entry.shadowCount = 0;
                    entry.overlay = null;
                    dropped++;
                }
            }
        }
    }

    static List<Entry> all() {
        List<Entry> entries = new ArrayList<>();
        for (Entry first : table) {
            for (Entry entry = first; entry != null; entry = entry.next) {
                entries.add(entry);
            }
        }
        return entries;
    }

    /** Each lap of the table starts one further on, or every eighth object in order would fill an eighth of it. */
    @ForceInline
    private static int bucket(int hash, Entry[] buckets) {
        int order = Headers.order(hash);
        return order + (order >>> Integer.numberOfTrailingZeros(buckets.length)) & buckets.length - 1;
    }

    private static void link(Entry entry, Entry[] buckets) {
        int at = bucket(entry.hash, buckets);
        entry.next = buckets[at];
        buckets[at] = entry;
    }

    @DontInline
    private static void sweep() {
        for (Object dead = DEAD.poll(); dead != null; dead = DEAD.poll()) {
            unlink((Entry) dead);
        }
        if (size > table.length) {
            Entry[] grown = new Entry[table.length * 4];
            for (Entry entry : all()) {
                link(entry, grown);
            }
            table = grown;
        }
    }

    private static void unlink(Entry dead) {
        int at = bucket(dead.hash, table);
        if (table[at] == dead) {
            table[at] = dead.next;
        } else {
            Entry before = table[at];
            while (before.next != dead) {
                before = before.next;
            }
            before.next = dead.next;
        }
        size--;
    }
}
