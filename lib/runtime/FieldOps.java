package vlift.runtime;

import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.frames.ClassUse;
import vlift.runtime.frames.Nulls;
import vlift.runtime.frames.Site;
import vlift.runtime.heap.Fields;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Slot;
import vlift.runtime.state.Live;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Narrowing;

/** The field instructions of lifted code. */
public final class FieldOps {
    private FieldOps() {
    }

    public static Object getfield(Object object, Sites sites, int index) {
        Site site = sites.all[index];
        Slot slot = site.linkedField();
        if (slot != null && !slot.isShadowed() && !Strand.isSpeculating() && object != null
                && !(object instanceof Choice)) {
            return Memory.get(object, slot.offset, slot.type);
        }
        return getAt(object, site);
    }

    @DontInline
    private static Object getAt(Object object, Site site) {
        Slot slot = site.slot();
        return site.check(slot != null && Nulls.admit(object, site) ? Fields.get(object, slot) : null);
    }

    public static void putfield(Object object, Object value, Sites sites, int index) {
        Site site = sites.all[index];
        Slot slot = site.linkedField();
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
            Fields.put(object, slot, value);
        }
        site.check(null);
    }

    public static Object getstatic(Sites sites, int index) {
        Site site = sites.all[index];
        Slot slot = site.linkedField();
        if (slot == null || !slot.ownerType.isReady() || Strand.isSpeculating()) {
            return getStaticAt(site);
        }
        return slot.isShadowed() ? Shadows.readShadowed(slot.owner, slot)
                                 : Memory.get(slot.owner, slot.offset, slot.type);
    }

    @DontInline
    private static Object getStaticAt(Site site) {
        Slot slot = site.slot();
        return site.check(ClassUse.prepare(slot, false) ? Shadows.read(slot.owner, slot) : null);
    }

    @DontInline
    public static void putstatic(Object value, Sites sites, int index) {
        Site site = sites.all[index];
        Slot slot = site.slot();
        if (ClassUse.prepare(slot, true)) {
            Shadows.write(slot.owner, slot, slot.platform && slot.type != 'L' ? forAll(value) : value);
        }
        site.check(null);
    }

    /** The JDK's real code goes on from its counters. */
    private static Object forAll(Object value) {
        String cause = "a change to a counter of the JDK";
        Live.keep(Strand.context(), cause);
        return Narrowing.decide(value, cause);
    }
}
