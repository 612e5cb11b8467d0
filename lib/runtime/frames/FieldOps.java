package vlift.runtime;

import jdk.internal.vm.annotation.DontInline;

/** The field instructions of lifted code. */
public final class FieldOps {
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
        return site.check(slot == null ? null : get(object, slot));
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
        if (slot != null) {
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
            Fork fork = new Fork(choice);
            while (fork.next()) {
                put(fork.value, slot, value);
                fork.yields(null);
            }
            fork.join();
        } else if (object == null) {
            Run.raise(new NullPointerException());
        } else {
            Shadows.write(object, slot, value);
        }
    }
}
