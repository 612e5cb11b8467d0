package vlift.runtime;

import jdk.internal.vm.annotation.DontInline;

/** The field instructions of lifted code. */
public final class FieldOps {
    /** From this many alternatives on, an object is likely a singleton that whichever option came first has made. */
    private static final int MANY_OWNERS = 8;

    private FieldOps() {
    }

    public static Object getfield(Object object, Sites sites, int index) {
        Site site = sites.all[index];
        Slot slot = site.field;
        if (slot != null && !slot.shadowed && object != null && !(object instanceof Choice)) {
            return Memory.get(object, slot.offset, slot.type);
        }
        return getAt(object, site);
    }

    @DontInline
    private static Object getAt(Object object, Site site) {
        Slot slot = site.slot();
        return site.check(slot != null && Nulls.admit(object, site) ? get(object, slot) : null);
    }

    public static void putfield(Object object, Object value, Sites sites, int index) {
        Site site = sites.all[index];
        Slot slot = site.field;
        if (slot != null && Shadows.isSimpleWrite(object, slot, value)) {
            Memory.put(object, slot.offset, slot.type, value);
        } else {
            putAt(object, value, site);
        }
    }

    @DontInline
    private static void putAt(Object object, Object value, Site site) {
        Slot slot = site.slot();
        if (slot != null && Nulls.admit(object, site)) {
            put(object, slot, value);
        }
        site.check(null);
    }

    public static Object getstatic(Sites sites, int index) {
        Site site = sites.all[index];
        Slot slot = site.field;
        if (slot == null || !slot.ownerType.ready || Initialisers.speculating()) {
            return getStaticAt(site);
        }
        return slot.shadowed ? Shadows.readShadowed(slot.owner, slot) : Memory.get(slot.owner, slot.offset, slot.type);
    }

    @DontInline
    private static Object getStaticAt(Site site) {
        Slot slot = site.slot();
        return site.check(prepare(slot, false) ? Shadows.read(slot.owner, slot) : null);
    }

    @DontInline
    public static void putstatic(Object value, Sites sites, int index) {
        Site site = sites.all[index];
        Slot slot = site.slot();
        if (prepare(slot, true)) {
            Shadows.write(slot.owner, slot, value);
        }
        site.check(null);
    }

    /** Readies a static field's class; false if no configuration gets past that. */
    static boolean prepare(Slot slot, boolean write) {
        if (slot != null && (!slot.ownerType.ready || Initialisers.careful)) {
            Initialisers.use(slot.owner);
            if (Initialisers.speculating() && !Run.isOver()) {
                Initialisers.access(slot, write);
            }
        }
        return !Run.isOver();
    }

    @DontInline
    static Object get(Object owner, Slot slot) {
        Object object = Choice.here(owner);
        if (!(object instanceof Choice choice)) {
            return object == null ? Run.raise(new NullPointerException()) : Shadows.read(object, slot);
        }
        if (areMany(choice, slot)) {
            return gather(choice, slot);
        }
        Fork fork = new Fork(choice);
        while (fork.next()) {
            fork.yields(get(fork.value, slot));
        }
        return fork.join();
    }

    @DontInline
    static void put(Object owner, Slot slot, Object value) {
        Object object = Choice.here(owner);
        if (object instanceof Choice choice) {
            Context writers = areMany(choice, slot) && !(value instanceof Choice) ? Run.context : null;
            Fork fork = new Fork(choice);
            while (fork.next()) {
                if (writers == null || !Shadows.writeWidely(fork.value, slot, value, writers)) {
                    put(fork.value, slot, value);
                }
                fork.yields(null);
            }
            fork.join();
        } else {
            Shadows.write(object, slot, value);
        }
    }

    /** Whether these are many objects of the program, with conditions that are dear to combine. */
    private static boolean areMany(Choice owners, Slot slot) {
        boolean many = owners.values.length >= MANY_OWNERS && !Bitsets.inUse && !slot.platform
                && !Initialisers.speculating();
        for (int i = 0; many && i < owners.values.length; i++) {
            many = owners.values[i] != null;
        }
        return many;
    }

    private static Object gather(Choice owners, Slot slot) {
        Gathering values = new Gathering();
        for (int i = 0; i < owners.values.length; i++) {
            Object value = Shadows.read(owners.values[i], slot);
            if (value instanceof Choice choice && !(value instanceof Text)) {
                for (int k = 0; k < choice.values.length; k++) {
                    values.add(owners.conditions[i], choice.conditions[k], choice.values[k]);
                }
            } else {
                values.add(owners.conditions[i], Context.ALL, value);
            }
        }
        return values.merged().result();
    }
}
