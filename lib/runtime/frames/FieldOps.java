package vlift.runtime;

import jdk.internal.vm.annotation.DontInline;

/** The field instructions of lifted code. */
public final class FieldOps {
    private FieldOps() {
    }

    @DontInline
    public static Object getfield(Object object, Frame frame, int site) {
        Slot slot = frame.body.sites[site].slot();
        return frame.check(site, slot == null ? null : get(object, slot));
    }

    @DontInline
    public static void putfield(Object object, Object value, Frame frame, int site) {
        Slot slot = frame.body.sites[site].slot();
        if (slot != null) {
            put(object, slot, value);
        }
        frame.check(site, null);
    }

    @DontInline
    public static Object getstatic(Frame frame, int site) {
        Slot slot = frame.body.sites[site].slot();
        return frame.check(site, prepare(slot, false) ? Shadows.read(slot.owner, slot) : null);
    }

    @DontInline
    public static void putstatic(Object value, Frame frame, int site) {
        Slot slot = frame.body.sites[site].slot();
        if (prepare(slot, true)) {
            Shadows.write(slot.owner, slot, value);
        }
        frame.check(site, null);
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
