package vlift.runtime;

import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import jdk.internal.vm.annotation.Stable;
import vlift.runtime.contexts.Context;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.frames.Interactions;
import vlift.runtime.frames.Outcomes;
import vlift.runtime.heap.AccessGuards;
import vlift.runtime.heap.Flag;
import vlift.runtime.heap.Globals;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Slot;
import vlift.runtime.heap.Traps;
import vlift.runtime.heap.Type;
import vlift.runtime.linking.Linker;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Live;
import vlift.runtime.state.Meter;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.state.Thrown;
import vlift.runtime.threads.Release;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Prim;

/**
 * A small branch on a conditional flag, run by the plain copy itself. Each side runs under its part of the context,
 * in a second copy of its code, while the other part waits. No local changes that is needed afterwards, so there is
 * nothing to merge. If a side must hand over after all, the lifted frame gets the waiting part as a parked path.
 *
 * <p>A field is named by its member text and its key; the object is null if the field is static.
 */
public final class Sides {
    /** By key, for the first field that asked. Both are constants in the calling code, and so is then the slot. */
    @Stable
    private static final String[] MEMBERS = new String[Traps.KEYS];
    @Stable
    private static final Slot[] SLOTS = new Slot[Traps.KEYS];
    private static final java.util.Map<String, Slot> OTHER_SLOTS = new java.util.IdentityHashMap<>();
    private static Target called;

    private Sides() {
    }

    /**
     * Before the flag is read. True if the first side is now to run, for where the flag has this value. The last
     * argument is a hash that tells this branch from others.
     */
    @ForceInline
    public static boolean begin(Object object, String member, int key, boolean value, int branch) {
        return Traps.trapsReads(key) && splitQuickly(object, slot(member, key), value, branch);
    }

    /** For stored streams, whose branches have no hash. */
    @ForceInline
    public static boolean begin(Object object, String member, int key, boolean value) {
        return begin(object, member, key, value, 0);
    }

    @DontInline
    private static boolean splitQuickly(Object object, Slot slot, boolean value, int branch) {
        if (slot == null || !Run.canHandOver()) {
            return false;
        }
        Meter.inRuntime();
        Context part = object == null && !slot.isStatic ? null : Flag.part(object, slot, value);
        return Meter.backWith(part == null ? split(object, slot, value, branch) : enter(part, branch));
    }

    @DontInline
    private static boolean split(Object object, Slot slot, boolean value, int branch) {
        Object flag =
                isAtHand(object, slot) && slot.isShadowed() ? Shadows.readShadowed(base(object, slot), slot) : null;
        Context part = partOf(flag, value);
        if (part != null) {
            Flag.note(slot, (Choice) flag, value, part);
        }
        return part != null && enter(part, branch);
    }

    /** As {@link #begin}, after a call that has given the flag. */
    @ForceInline
    public static boolean beginAfter(boolean value, int branch) {
        return Strand.isOutcomePending() && splitOutcome(value, branch);
    }

    @DontInline
    private static boolean splitOutcome(boolean value, int branch) {
        boolean mayBegin =
                Run.canHandOver() && !Strand.isSpeculating() && !Strand.hasCallToClose() && !Globals.anyOpen();
        Context part = mayBegin ? partOf(Strand.outcome().resultIfAllReturned(Strand.context(), Strand.thrown()), value)
                                : null;
        boolean splits = part != null && enter(part, branch);
        if (splits) {
            Strand.outcome().take();
        }
        return splits;
    }

    /** The guard of a method that only returns this flag. A conditional one is left pending, as its result. */
    @ForceInline
    public static boolean gives(Object object, String member, int key, int site) {
        return Traps.trapsReads(key) && !leavesPending(object, slot(member, key))
                && AccessGuards.atField(object, key, false, site);
    }

    @DontInline
    private static boolean leavesPending(Object object, Slot slot) {
        if (!Run.canHandOver() || !isAtHand(object, slot) || !slot.isShadowed() || slot.isVolatile || Run.isTraced()
                || Type.of(object.getClass()).isCalledUnseen() || Run.isTurnDue()
                || !(Choice.lazilyHere(Shadows.readShadowed(object, slot)) instanceof Choice flag)) {
            return false;
        }
        Run.noteDetour();
        // The method returns the real field, which must be the stand-in that Outcomes expects.
        Memory.put(object, slot.offset, slot.type, flag.values[0]);
        Strand.outcome().hold(flag, Strand.context(), Strand.thrown());
        return true;
    }

    /** Where the flag has this value, if it divides the running context; else null. */
    private static Context partOf(Object flag, boolean value) {
        if (!(flag instanceof Choice whole && whole.select(Strand.context()) instanceof Choice choice)) {
            return null;
        }
        int side = (choice.values[0] != Prim.ZERO) == value ? 0 : 1;
        // Lifted code tells the report where options meet, so it takes each new split once.
        if (choice.values.length != 2 || !choice.conditions[1 - side].isReported()
                || choice.values[0] != Prim.ZERO && choice.values[1] != Prim.ZERO) {
            return null;
        }
        return choice.conditions[side].now();
    }

    @ForceInline
    private static boolean enter(Context part, int branch) {
        if (!Run.budget().allowsPlainStep()) {
            return false;
        }
        Interactions.noteSide(part, branch);
        Run.noteDetour();
        Strand.sides().begin(Strand.context(), part);
        Strand.runUnder(part);
        return true;
    }

    /** After the first of two sides. False, and the fork has ended, if no configuration is left for the second. */
    @DontInline
    public static boolean turn() {
        Release.pickUp();
        Context other = Strand.sides().waiting();
        if (other == Context.NONE) {
            end();
            return false;
        }
        Strand.sides().turnTo(other);
        Strand.runUnder(other);
        Release.putDown();
        return true;
    }

    @DontInline
    public static void end() {
        if (Run.isThreaded()) {
            endAmongThreads();
        } else {
            Strand.runUnder(Strand.sides().end().now());
        }
        Meter.inPlainCode();
    }

    @DontInline
    private static void endAmongThreads() {
        Release.pickUp();
        Strand.runUnder(Strand.sides().end().now());
        Release.putDown();
    }

    /** Opens each stub of a side: the part that waits is to be parked at this rank. */
    @DontInline
    public static void abandon(int rank) {
        Strand.transfer().leaveWaiting(Strand.sides().waiting(), rank);
        Strand.sides().end();
    }

    /** Opens a side's handler, which then hands over as if a call at this site had thrown. */
    @DontInline
    public static void caught(Throwable exception, int level, int site) {
        PlainCalls.caught(exception, level);
        Strand.handOverAt(site);
        Outcomes.fail(exception);
    }

    /** For stored streams: the guard of a read in a side. */
    public static boolean reads(Object object, String member, int key, int site) {
        Slot slot = slot(member, key);
        return !isAtHand(object, slot) ? Strand.handOverAt(site)
                : slot.isStatic        ? Plain.readsStatic(slot.owner, key, site)
                                       : Plain.reads(object, key, site);
    }

    /** For stored streams: makes a write in a side, unless it says yes. */
    public static boolean writes(Object object, Object value, String member, int key, int site) {
        Slot slot = slot(member, key);
        if (!isAtHand(object, slot) || slot.isVolatile) {
            return Strand.handOverAt(site);
        }
        boolean handsOver = slot.isStatic ? Plain.writesStatic(slot.owner, key, site) : Plain.writes(object, key, site);
        if (!handsOver) {
            Memory.put(base(object, slot), slot.offset, slot.type, value);
        }
        return handsOver;
    }

    /** The guard of a call that changes its receiver. If it says no, {@link #call} follows. */
    @DontInline
    public static boolean refuses(Object receiver, String callee, int site) {
        called = Run.canSplit() ? Linker.forGuard(callee, receiver) : null;
        // Reflection, and a method that asks who calls it, need the caller's lifted frame.
        boolean fits = called != null && (called.isProgram || called.rule.kind.canShare && !called.isCallerSensitive()
                && (called.rule.model() == null || !called.rule.model().needsCallerFrame()));
        return !fits && Strand.handOverAt(site);
    }

    /** Makes the call as lifted code would, and ends it as a plain copy would. */
    @DontInline
    public static Object call(Object[] arguments, boolean usesResult) throws Throwable {
        Meter.inRuntime();
        Target target = called;
        Context entered = Strand.context();
        Thrown before = Strand.thrown();
        Object result;
        try {
            result = Dispatch.call(target, arguments);
        } catch (RuntimeException | Error e) {
            throw Live.failed("a call", e);
        }
        try {
            return Outcomes.conclude(usesResult ? result : Prim.initial(target.result), target.result, entered, before);
        } finally {
            Meter.inPlainCode();
            Release.putDown();
        }
    }

    private static Object base(Object object, Slot slot) {
        return slot.isStatic ? slot.owner : object;
    }

    /** Whether the access can neither throw nor involve a static initialiser. */
    @ForceInline
    private static boolean isAtHand(Object object, Slot slot) {
        return slot != null && (object != null || slot.isStatic && slot.ownerType.isReady()) && Run.canSplit()
                && !Strand.isSpeculating();
    }

    @ForceInline
    private static Slot slot(String member, int key) {
        return MEMBERS[key] == member ? SLOTS[key] : link(member, key);
    }

    /** Null if the field's class is missing. */
    @DontInline
    private static Slot link(String member, int key) {
        Slot slot = OTHER_SLOTS.get(member);
        if (slot == null) {
            try {
                slot = Slot.resolve(member);
            } catch (NoClassDefFoundError e) {
                return null;
            }
            OTHER_SLOTS.put(member, slot);
        }
        if (MEMBERS[key] == null) {
            SLOTS[key] = slot;
            MEMBERS[key] = member;
        }
        return slot;
    }
}
