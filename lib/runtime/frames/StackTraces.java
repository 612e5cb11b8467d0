package vlift.runtime.frames;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Slot;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Linker;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.state.Threads;
import vlift.runtime.threads.Fibers;

/** Turns stack traces that pass through lifted code into those of the original program. */
public final class StackTraces {
    /** The classes that --switch adds. */
    private static final String SWITCHES = "vlift.switches.";
    private static final String COUNTER = "vlift.mutants.Counter";
    private static final String RUNTIME = "vlift.runtime.";
    private StackTraces() {
    }

    /**
     * Before real code reads this object's stack trace, or walks the stack. Lifted frames may outlast the sharing,
     * and with it the models.
     */
    public static void beforeLook(Object subject) {
        if (subject instanceof Throwable exception && (Companion.anyLoaded() || Fibers.anyBegan())) {
            cleanAll(exception);
        } else if (!Run.canHandOver() && (subject == Thread.currentThread() || subject instanceof StackWalker)
                && Fibers.isStackAltered()) {
            throw Live.stop("a look at the stack where the run cannot split");
        }
    }

    public static StackTraceElement[] clean(Throwable exception) {
        Target own = Linker.exact(Throwable.class, "getOurStackTrace", "()[Ljava/lang/StackTraceElement;");
        StackTraceElement[] raw = (StackTraceElement[]) Invoker.invoke(own, new Object[] {exception});
        StackTraceElement[] cleaned = clean(raw);
        if (cleaned != raw) {
            Memory.put(exception, Slot.named(Throwable.class, "stackTrace").offset, 'L', cleaned);
        }
        return cleaned;
    }

    /** Cleans the causes and the suppressed exceptions too. */
    public static Throwable cleanAll(Throwable exception) {
        cleanAll(exception, Collections.newSetFromMap(new IdentityHashMap<>()));
        return exception;
    }

    private static void cleanAll(Object object, Set<Object> seen) {
        if (object instanceof Throwable exception && seen.add(exception)) {
            clean(exception);
            cleanAll(Memory.field(exception, Throwable.class, "cause"), seen);
            for (Throwable suppressed : exception.getSuppressed()) {
                cleanAll(suppressed, seen);
            }
        }
    }

    /** Gives the same array if it has no frame of ours. */
    public static StackTraceElement[] clean(StackTraceElement[] raw) {
        return clean(raw, new IdentityHashMap<>());
    }

    /** The map gets the class of each frame that stands for a lifted one. */
    static StackTraceElement[] clean(StackTraceElement[] raw, Map<StackTraceElement, Class<?>> owners) {
        List<StackTraceElement> kept = new ArrayList<>();
        boolean changed = false;
        boolean handedOver = false;
        boolean wentBack = false;
        for (StackTraceElement frame : raw) {
            if (frame == null) {
                // The program has set this trace, and shadows hold its frames.
                return raw;
            }
            String owner = frame.getClassName();
            boolean ours = owner.startsWith(RUNTIME) || owner.startsWith(Companion.PACKAGE);
            if (!ours && !handedOver) {
                kept.add(frame);
            } else if (owner.startsWith(Companion.PACKAGE) && frame.getMethodName().contains("$")) {
                if (!wentBack) {
                    addOriginal(frame, kept, owners);
                }
                wentBack = false;
            }
            changed |= ours;
            // The plain frame beneath a hand-over is the same call as the lifted one above it.
            handedOver = ours && owner.endsWith(".Handover") && frame.getMethodName().equals("resume");
            // So is the lifted frame beneath a loop that went back to plain code.
            wentBack |= owner.equals(RUNTIME + "Reentry") && !kept.isEmpty();
        }
        return changed ? kept.toArray(new StackTraceElement[0]) : raw;
    }

    @DontInline
    private static void addOriginal(
            StackTraceElement frame, List<StackTraceElement> kept, Map<StackTraceElement, Class<?>> owners) {
        Companion companion = Companion.named(frame.getClassName());
        String lifted = frame.getMethodName();
        String name = companion.methodName(Integer.parseInt(lifted.substring(lifted.lastIndexOf('$') + 1)));
        Class<?> owner = companion.original;
        boolean ownMaking = kept.isEmpty() && Throwable.class.isAssignableFrom(owner)
                && (name.equals("<init>") || name.equals("fillInStackTrace"));
        if (!ownMaking && !owner.getName().startsWith(RUNTIME)) {
            kept.add(new StackTraceElement(null, owner.getModule().getName(), null, owner.getName(), name,
                    frame.getFileName(), frame.getLineNumber()));
            owners.put(kept.get(kept.size() - 1), owner);
        }
    }

    /** The program's innermost frame on the strand's thread, or on this one once there are others. */
    public static String place() {
        Thread running = Strand.thread();
        boolean isOutside = Run.isBystander() || Thread.currentThread().getName().equals(Threads.WATCHDOG);
        return isOutside ? placeOf(running == null ? Strand.MAIN : running)
                         : place(clean(new Throwable().getStackTrace()), null);
    }

    public static String placeOf(Thread thread) {
        return place(clean(thread.getStackTrace()), null);
    }

    /** As {@code Supervisor} says. */
    public static boolean isInPlainCode() {
        boolean isPlain = false;
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            String owner = frame.getClassName();
            if (owner.startsWith(Companion.PACKAGE) || owner.equals(RUNTIME + "Handover")
                    || owner.equals(RUNTIME + "Sides") && frame.getMethodName().equals("call")) {
                return isPlain;
            }
            // A loader that the runtime asks for a class returns to whatever code needed that.
            isPlain = owner.startsWith(RUNTIME) ? isPlain && !owner.endsWith(".Members")
                                                : isPlain || frame.getModuleName() == null;
        }
        return isPlain;
    }

    /** Where an exception came from: the innermost frame of the preferred class, if it has one. That may be null. */
    public static String place(Throwable exception, String preferredClass) {
        return place(clean(exception), preferredClass);
    }

    /** The first frame of the preferred class, or else of the program; null if there is none. */
    public static StackTraceElement innermostOwn(StackTraceElement[] frames, String preferredClass) {
        StackTraceElement best = null;
        for (StackTraceElement frame : frames) {
            if (frame.getClassName().equals(preferredClass)) {
                return frame;
            }
            if (best == null && frame.getModuleName() == null && !frame.getClassName().startsWith(SWITCHES)
                    && !frame.getClassName().equals(COUNTER)) {
                best = frame;
            }
        }
        return best;
    }

    private static String place(StackTraceElement[] frames, String preferredClass) {
        StackTraceElement best = innermostOwn(frames, preferredClass);
        if (best == null) {
            return "the JVM";
        }
        String line = best.getLineNumber() < 0 ? "" : ":" + best.getLineNumber();
        String file = best.getFileName() == null ? "Unknown Source" : best.getFileName() + line;
        return best.getClassName() + "." + best.getMethodName() + "(" + file + ")";
    }
}
