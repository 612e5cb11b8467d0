package vlift.runtime.heap;

import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;

/**
 * The slow paths of the guards at fields, elements and classes, which look at the very object. One that answers
 * true makes the method hand over; where it cannot, they narrow until the real access is right.
 */
public final class AccessGuards {
    private static final String UNLIFTABLE = "a conditional value in a method that cannot be lifted there";

    private AccessGuards() {
    }

    @DontInline
    public static void noteBirth(Object object, int dimensions) {
        if (Strand.isCurrent()) {
            Records.born(object);
            for (int i = 0; dimensions > 1 && i < Memory.length(object); i++) {
                noteBirth(((Object[]) object)[i], dimensions - 1);
            }
        }
    }

    @DontInline
    public static boolean atField(Object object, int key, boolean write, int site) {
        if (object == null || Run.isBystander()) {
            return false;
        }
        if (!write && Strand.isSpeculating() && Strand.isCurrent()) {
            Initialisation.read(object, key);
        }
        if (Traps.takePoke(key) && Run.handsOverForTurn(site)) {
            return true;
        }
        if (Run.canHandOverAt(site)) {
            Records.Entry entry = Records.find(object);
            boolean isReal = write && !mayWrite(entry, key, false) ? isFieldLent(object, entry, key)
                                                                   : isFieldReal(object, entry, key, write);
            return !isReal && Strand.handOverAt(site);
        }
        synchronized (Run.LOCK) {
            Records.Entry entry = Records.find(object);
            if (write) {
                makeWritable(entry, key, true);
            }
            if (!isFieldReal(object, entry, key, mustBeReal(write))) {
                for (int i = 0; i < entry.slots.length; i++) {
                    if (entry.slots[i].key == key) {
                        WriteBack.settle(object, entry, i, cause());
                    }
                }
            }
            return false;
        }
    }

    private static boolean isFieldReal(Object object, Records.Entry entry, int key, boolean write) {
        for (int i = 0; entry != null && entry.shadowCount > 0 && i < entry.slots.length; i++) {
            boolean hit = entry.slots[i].key == key && entry.shadows[i] != null;
            if (hit && (write || !WriteBack.allowsRead(object, entry, i))) {
                return false;
            }
            if (hit && entry.slots[i].isAloneAtKey(object.getClass())) {
                HotPlaces.noteField(key, entry, i);
            }
        }
        return true;
    }

    private static boolean isFieldLent(Object object, Records.Entry known, int key) {
        Slot slot = Type.of(object.getClass()).fieldWithKey(key);
        // The first shadow of a field comes from lifted code, which makes none if the value stays the same.
        if (slot == null || !slot.shadowed || !Loans.mayLend(known, slot)) {
            return false;
        }
        Records.Entry entry = Records.enter(object);
        int at = Shadows.position(entry, slot);
        if (at < 0 || entry.shadows[at] == null) {
            Shadows.attach(object, entry, slot, 0, Loans.asShadow(Memory.get(object, slot.offset, slot.type)));
            at = Shadows.position(entry, slot);
        }
        HotPlaces.noteField(key, entry, at);
        return WriteBack.lendsForWrite(object, entry, at);
    }

    private static boolean mayWrite(Records.Entry entry, int key, boolean isArray) {
        return Records.covers(entry)
                && (entry == null
                        || !entry.isFrozenAt(key) && !(entry.pinned && (!isArray || entry.get() instanceof Object[])));
    }

    private static void makeWritable(Records.Entry entry, int key, boolean platformPart) {
        if (entry != null && entry.isFrozenAt(key)) {
            Initialisation.thawOrStop(entry);
        }
        if (entry != null && entry.pinned && entry.get() instanceof Object[] && Traps.anyInPlatform()) {
            // The value is not at hand here, and the JDK may follow it.
            Reach.settleAll(cause());
        }
        Shadows.admit(entry, key, platformPart, true);
    }

    @DontInline
    public static boolean atElement(Object array, int index, boolean write, int site) {
        if (array == null || index < 0 || index >= Memory.length(array) || Run.isBystander()) {
            return false;
        }
        if (Run.canHandOverAt(site)) {
            Records.Entry entry = Records.find(array);
            boolean isReal = write && !mayWrite(entry, 0, true) ? isElementLent(array, entry, index)
                                                                : isElementReal(array, entry, index, write);
            return !isReal && Strand.handOverAt(site);
        }
        synchronized (Run.LOCK) {
            Records.Entry entry = Records.find(array);
            if (write) {
                makeWritable(entry, 0, true);
            }
            if (!isElementReal(array, entry, index, mustBeReal(write))) {
                WriteBack.settle(array, entry, index, cause());
            }
            return false;
        }
    }

    private static boolean isElementLent(Object array, Records.Entry entry, int index) {
        if (entry == null || entry.shadowCount == 0 || !Loans.mayLend(entry, null)) {
            return false;
        }
        if (entry.shadows[index] == null) {
            Shadows.attach(array, entry, null, index, Loans.asShadow(Memory.getElement(array, index)));
        }
        HotPlaces.noteArray(array, entry);
        return WriteBack.lendsForWrite(array, entry, index);
    }

    private static boolean isElementReal(Object array, Records.Entry entry, int index, boolean write) {
        return entry == null || entry.shadowCount == 0 || entry.shadows[index] == null
                || !write && WriteBack.allowsRead(array, entry, index);
    }

    @DontInline
    public static boolean atStatic(Class<?> owner, int key, boolean write, int site) {
        if (Run.isBystander()) {
            return false;
        }
        if (Initialisation.concerns(owner) && atStaticCarefully(owner, key, write, site)
                || Traps.takePoke(key) && Run.handsOverForTurn(site)) {
            return true;
        }
        boolean partial = write && Strand.isPartial() && !Initialisation.isSpeculating(owner);
        if (Run.canHandOverAt(site)) {
            return !(partial ? Statics.isLent(owner, key) : Statics.isReal(owner, key, write))
                    && Strand.handOverAt(site);
        }
        synchronized (Run.LOCK) {
            if (partial) {
                makeWritable(null, key, false);
            }
            if (!Statics.isReal(owner, key, mustBeReal(write))) {
                Statics.settle(owner, key, cause());
            }
            if (!Run.isSharing() && !Statics.anyOpen(key)) {
                Traps.clear(key);
            }
            return false;
        }
    }

    private static boolean atStaticCarefully(Class<?> owner, int key, boolean write, int site) {
        Slot slot = Statics.find(owner, key);
        if (slot == null) {
            Initialisation.demote();
            return atClass(owner, site);
        }
        if (Strand.isSpeculating()) {
            Initialisation.access(slot, write);
        }
        return atClass(slot.owner, site);
    }

    @DontInline
    public static boolean atClass(Class<?> type, int site) {
        if (Run.isBystander() || Initialisation.isDone(type)) {
            return false;
        }
        if (Run.canHandOverAt(site)) {
            return Strand.handOverAt(site);
        }
        Initialisation.require(type);
        return false;
    }

    /** A loader's answer holds for all configurations, so they must agree on what it reads. */
    private static boolean mustBeReal(boolean write) {
        return write || Strand.isCurrent() && Strand.foreignCalls().isLoading();
    }

    private static String cause() {
        return Run.canSplit() ? UNLIFTABLE : Run.whyNotSplit();
    }
}
