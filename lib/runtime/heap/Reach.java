package vlift.runtime.heap;

import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Run;
import vlift.runtime.state.Threads;
import vlift.runtime.values.Prim;

/**
 * Makes real whatever unlifted code can reach from some objects. The JDK reaches the program's own fields
 * only through guarded methods, unless it reflects; so a walk ends at them, unless it is deep.
 */
public final class Reach {
    /** A walk that only looks for shadows settles them all rather than pass more objects than this. */
    private static final int LONGEST_SEARCH = 20_000;
    private static final List<Object> AMBIENT = new ArrayList<>();
    private static final List<Slot> STATICS = new ArrayList<>();
    private static final List<Slot> STREAMS = new ArrayList<>();

    /** How many objects all walks have passed. */
    static long walked;

    private final Found seen = new Found();
    private final String cause;
    private final boolean pins;
    private final boolean deep;

    private static Object files;

    private Reach(String cause, boolean pins, boolean deep) {
        this.cause = cause;
        this.pins = pins;
        this.deep = deep;
    }

    /** For code that may keep what it reaches: from now on, that stays real. */
    @DontInline
    public static void pin(Object root, String cause) {
        if (root instanceof Thread thread && Run.isSharing()) {
            if (!Threads.isScheduled(thread)) {
                pinWork(thread, cause);
            }
        } else if (Run.isSharing() && hasState(root)) {
            Records.Entry entry = Records.find(root);
            if (entry == null || !entry.pinned) {
                new Reach(cause, true, false).walk(root);
            }
        }
    }

    /** A thread's task, and the fields of the JDK's subclasses. A walk that only comes upon a thread ends there. */
    public static void pinWork(Thread thread, String cause) {
        Reach reach = new Reach(cause, true, false);
        settleOwn(thread, cause);
        for (Slot slot : Type.of(thread.getClass()).platformPart().fields()) {
            Object part = slot.type == 'L' ? Memory.get(thread, slot.offset, 'L') : null;
            if (slot.owner != Thread.class || slot.name.equals("target")) {
                reach.add(part);
            } else if (slot.name.equals("holder") && part != null) {
                reach.add(Memory.field(part, part.getClass(), "task"));
            }
        }
        reach.walk(null);
    }

    /** Lifted code of the JDK uses this static field, and may give what it holds shadows. */
    public static void noteStatic(Slot slot) {
        if (!STATICS.contains(slot)) {
            STATICS.add(slot);
        }
    }

    /** One of System's fields may now have a shadow, or hold a stream that has. */
    public static void noteStream(Slot slot) {
        if (!STREAMS.contains(slot)) {
            STREAMS.add(slot);
        }
    }

    /** Before code that may use the standard streams. */
    public static void settleStreams(String cause) {
        for (int i = 0; i < STREAMS.size(); i++) {
            Statics.settle(STREAMS.get(i), cause);
            settle(Memory.get(System.class, STREAMS.get(i).offset, 'L'), cause);
        }
    }

    /** Before real code that could use those fields too. */
    public static void settleStatics(String cause) {
        for (int i = 0; i < STATICS.size(); i++) {
            Statics.settle(STATICS.get(i), cause);
            settle(Memory.get(STATICS.get(i).owner, STATICS.get(i).offset, 'L'), cause);
        }
    }

    /** For code that keeps nothing, or keeps it where lifted code can see. */
    public static void settle(Object root, String cause) {
        if (Run.isSharing() && Traps.anyInPlatform() && hasState(root)) {
            new Reach(cause, false, false).walk(root);
        }
    }

    /** For code that reads the program's fields too. */
    public static void settleDeep(Object root, String cause) {
        if (Run.isSharing() && root != null) {
            new Reach(cause, false, true).walk(root);
        }
    }

    /** Any unknown code may read this object's overlay without being given it, until that is next settled. */
    public static void noteAmbient(Object object) {
        if (AMBIENT.isEmpty() || AMBIENT.get(AMBIENT.size() - 1) != object) {
            AMBIENT.add(object);
        }
    }

    /** Before unknown code runs. */
    public static void settleAmbient(String cause) {
        settleFiles(cause);
        settleStreams(cause);
        while (!AMBIENT.isEmpty()) {
            settleOwn(AMBIENT.remove(AMBIENT.size() - 1), cause);
        }
    }

    /** This object alone. */
    public static void settleOwn(Object object, String cause) {
        Records.Entry entry = Records.find(object);
        if (entry != null) {
            settleOne(object, entry, false, cause);
        }
    }

    /** Settles the overlays that another thread could not. */
    static void settleBoundOverlays(String cause) {
        boolean isCollected = false;
        for (Records.Entry entry : Records.all()) {
            if (entry.overlay == null || entry.overlay.settlesAnywhere()) {
                continue;
            }
            if (!isCollected && Run.isVast()) {
                Records.collectGarbage();
                isCollected = true;
            }
            Object object = entry.get();
            if (object != null) {
                settleOne(object, entry, false, cause);
            }
        }
    }

    /** The JDK may have put more into what it holds, on threads whose calls were not followed to their end. */
    static void pinAgain(String cause) {
        Reach reach = new Reach(cause, true, false);
        for (Records.Entry entry : Records.all()) {
            Object object = entry.pinned ? entry.get() : null;
            if (object != null) {
                reach.addParts(object);
            }
        }
        reach.walk(null);
    }

    /**
     * Whether the JDK could work on these as they are: all that it reaches is real, and free to change. Gives how many
     * objects that took a look at, which is negative if they are not, or are more than the limit.
     */
    public static int lookIfReal(Object[] roots, int limit) {
        if (!Traps.anyInPlatform()) {
            return 0;
        }
        Reach reach = new Reach(null, false, false);
        for (Object root : roots) {
            reach.add(root);
        }
        for (int i = 0; i < reach.seen.size(); i++) {
            Object object = reach.seen.get(i);
            Records.Entry entry = Records.find(object);
            int size = reach.seen.size() + (object instanceof Object[] elements ? elements.length / 4 : 0);
            if (entry != null && (!entry.isReal() || entry.frozenFor != null) || size > limit) {
                return -reach.seen.size();
            }
            reach.addParts(object);
        }
        return reach.seen.size();
    }

    /** This object's overlay stands for the files, until that is next settled. */
    public static void noteFiles(Object object) {
        files = object;
    }

    /** Before code that may look at any file. */
    public static void settleFiles(String cause) {
        if (files != null) {
            settleOne(files, Records.find(files), false, cause);
        }
    }

    /** The running configurations are about to end. */
    public static void endFiles() {
        Overlay overlay = files == null ? null : Records.find(files).overlay;
        if (overlay != null) {
            overlay.beforeExit();
        }
    }

    /** Settles every object. Static fields stay open. */
    public static void settleAll(String cause) {
        for (Records.Entry entry : Records.all()) {
            Object object = entry.get();
            if (object != null && !(object instanceof Class)) {
                settleOne(object, entry, true, cause);
            }
        }
        Traps.forgetPlatformShadows();
    }

    private static boolean hasState(Object object) {
        return object != null && !(object instanceof Prim) && !Type.of(object.getClass()).isInert();
    }

    private static void settleOne(Object object, Records.Entry entry, boolean deep, String cause) {
        if (entry.frozenFor != null && (deep || !Type.of(object.getClass()).lifted)) {
            Initialisation.thawOrStop(entry);
        }
        if (entry.overlay != null && !entry.birth.isEmpty()) {
            Overlay overlay = entry.overlay;
            entry.overlay = null;
            overlay.settle(object, entry.birth, cause);
        }
        for (int i = 0; entry.shadowCount > 0 && i < entry.shadowedEnd; i++) {
            if (deep || entry.slots == null || entry.slots[i].platform) {
                WriteBack.settle(object, entry, i, cause);
            }
        }
    }

    private void walk(Object root) {
        add(root);
        for (int i = 0; i < seen.size(); i++) {
            if (!pins && seen.size() > LONGEST_SEARCH) {
                settleAll(cause);
                return;
            }
            visit(seen.get(i));
        }
        walked += seen.size();
    }

    private void add(Object object) {
        if (object == null || object instanceof Prim) {
            return;
        }
        Type type = Type.of(object.getClass());
        if (deep && type.lifted || !type.isInert()) {
            seen.add(object);
        }
    }

    private void visit(Object object) {
        Type type = Type.of(object.getClass());
        // The JDK has one empty Optional, say; pinned, it would make every later call on it an unknown one.
        boolean marks = pins && !type.isFixed();
        Records.Entry entry = marks ? Records.enter(object) : Records.find(object);
        if (entry != null) {
            if (entry.pinned && !deep) {
                return;
            }
            settleOne(object, entry, deep, cause);
            entry.pinned |= marks && !isFixedCollection(type.real);
        }

        addParts(object);
    }

    @DontInline
    private void addParts(Object object) {
        Type type = Type.of(object.getClass());
        if (object instanceof Object[] elements) {
            if (pins) {
                Traps.trap(elements, Traps.WRITES);
            }
            for (Object element : elements) {
                add(element);
            }
        } else if (object instanceof Reference<?> reference) {
            // Its other fields belong to the collector.
            add(Memory.field(reference, Reference.class, "referent"));
        } else if (!type.isArray && !(object instanceof Thread || object instanceof ThreadGroup)) {
            if (object instanceof Throwable exception) {
                Run.supervisor().cleanTrace(exception);
            }
            visitFields(object, deep ? type : type.platformPart(), pins);
        }
    }

    /** Nobody can change these, and the empty ones are shared by everyone, so to pin one would narrow for nothing. */
    private static boolean isFixedCollection(Class<?> type) {
        return type.getClassLoader() == null && (type.getName().startsWith("java.util.Collections$Empty")
                || type.getName().startsWith("java.util.ImmutableCollections$") && !type.getName().contains("It"));
    }

    private void visitFields(Object object, Type type, boolean trap) {
        if (object instanceof ClassLoader) {
            return;
        }
        for (Slot slot : type.fields()) {
            if (slot.type == 'L') {
                // Lifted code may yet write here, as a constructor does after its superclass's has pinned the object.
                if (trap && (Type.of(object.getClass()).lifted || type.kind == Kind.LIFT)) {
                    Traps.trap(slot.key, Traps.WRITES);
                }
                add(Memory.get(object, slot.offset, 'L'));
            }
        }
    }
}
