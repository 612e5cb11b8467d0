package vlift.runtime.barrier;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.frames.StackTraces;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Pause;
import vlift.runtime.heap.Reach;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Slot;
import vlift.runtime.heap.Solo;
import vlift.runtime.heap.Statics;
import vlift.runtime.heap.Type;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.RealCalls;
import vlift.runtime.linking.Reflected;
import vlift.runtime.linking.Rule;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.threads.Interrupts;
import vlift.runtime.threads.Monitors;
import vlift.runtime.threads.Release;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Narrowing;
import vlift.runtime.values.Settings;

/**
 * The last resort at the barrier: narrow until the real call is right for every live configuration. While such
 * a call is open, callbacks into the program narrow as well, since the JDK's frames take no conditional result.
 */
public final class Foreign {
    private Foreign() {
    }

    /** From lifted code. */
    @DontInline
    public static Object call(Target target, Object[] arguments) {
        Object[] references = new Object[arguments.length + 2];
        int count = 0;
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i] instanceof Choice) {
                arguments[i] = Narrowing.decide(arguments[i], "a conditional argument to " + target);
            }
            if (target.types[i] == 'L' && !(i == 0 && target.isSuperCall)) {
                references[count++] = arguments[i];
            }
        }
        if (target.isSuperCall && !Records.covers(Records.find(arguments[0]))) {
            Live.keep(Strand.context(), "a conditional call of " + target);
        }
        int level = Strand.foreignDepth();
        boolean isThreaded = Run.isThreaded();
        boolean wasGripped = isThreaded && Release.grip(true);
        if (Run.isWatching()) {
            enter(target, references);
        }
        Model model = target.rule.model();
        for (int i = 0; i < count; i++) {
            if (references[i] instanceof Throwable && !target.isSuperCall) {
                StackTraces.beforeLook(references[i]);
            }
        }
        Object result = model == null ? Invoker.invoke(target, arguments) : model.invokeReal(target, arguments);
        if (Strand.foreignDepth() > level) {
            RealCalls.leave(level, target.isSuperCall ? arguments[0] : result);
        }
        if (isThreaded) {
            Release.grip(wasGripped);
        }
        return result;
    }

    /** Readies the heap for a real call with these reference operands. */
    @DontInline
    public static void enter(Target target, Object[] operands) {
        if (!Run.isSharing() || !enterShared(target, operands)) {
            inSolo(target, operands);
        }
    }

    /** False if the run shares no longer. */
    private static boolean enterShared(Target target, Object[] operands) {
        synchronized (Run.LOCK) {
            if (!Run.isSharing() || Run.isPaused() && !Pause.lasts()) {
                return false;
            }
            Kind kind = target.isSuperCall ? target.rule.kind : Barrier.kindOf(target, operands[0]);
            Model model = target.rule.model();
            Object second = operands.length > 1 ? operands[1] : null;
            if (model != null) {
                kind = model.beforeReal(target, operands[0], second, kind);
            }
            kind = Barrier.unwatched(target, kind, operands);
            String cause = target.cause();
            if (kind == Kind.THREADS) {
                Pause.begin(cause);
            } else if (kind == Kind.UNLIFTED || kind == Kind.DEEP && !Strand.isCurrent()) {
                Solo.goSolo(cause);
            }
            if (!Run.isSharing()) {
                return false;
            }
            if (!kind.readOnly && !(kind.canShare && (target.isSuperCall || target.isNew))) {
                Run.noteEffect();
                Initialisation.demote();
                if (!Barrier.onlyLooks(target, operands[0], second)) {
                    Live.keep(Strand.context(), cause);
                }
            }
            if (kind == Kind.GLOBAL) {
                Initialisation.beforeGlobalChange(cause);
                (target.rule.kind == kind ? target.rule : Rule.named("global")).readySolo(target.name, operands, cause);
            }
            if (!kind.readOnly) {
                Interrupts.makeReal();
            }
            if (!kind.readOnly && !kind.hasFootprint) {
                Reach.settleStatics(cause);
            }
            if (kind.keepsOperands()) {
                Reach.settleAmbient(cause);
            } else if (kind == Kind.OBSERVES) {
                Reach.settleFiles(cause);
            }
            for (Object operand : operands) {
                ready(operand, kind, cause);
            }
            if (!Strand.isCurrent() && kind.keepsOperands() && target.mayGiveShareable()) {
                Pause.forbidResuming();
            }
            push(target, kind);
            return true;
        }
    }

    /** For code that reads these objects' fields unguarded, and calls their methods. */
    public static void enterUnseen(String what, Object... operands) {
        synchronized (Run.LOCK) {
            Initialisation.demote();
            for (Object operand : operands) {
                Reach.settleDeep(operand, what);
            }
            push(what, Kind.PURE);
        }
    }

    /** For code that only passes what this object holds, and its own arguments, on to the program. */
    static void enterThrough(String what, Object holder) {
        synchronized (Run.LOCK) {
            Reach.settle(holder, what);
            push(what, Kind.LIFT);
        }
    }

    /** For a call whose target and operands are not at hand. */
    static void enterBlind(String what) {
        synchronized (Run.LOCK) {
            Initialisation.demote();
            Live.keep(Strand.context(), what);
            Reach.settleAll(what);
            push(what, Kind.UNKNOWN);
        }
    }

    private static void push(Object callee, Kind kind) {
        if (!Strand.isCurrent()) {
            return;
        }
        if (!kind.canShare) {
            Monitors.lockAll();
        }
        Strand.foreignCalls().open(callee, kind);
    }

    private static void ready(Object object, Kind kind, String cause) {
        if (kind == Kind.DEEP) {
            settleStaticField(object, cause);
            Reach.settleDeep(object, cause);
        }
        if (kind.keepsOperands()) {
            Reach.pin(object, cause);
        } else if (kind != Kind.ALWAYS && kind != Kind.MAKES) {
            Reach.settle(object, cause);
        }
    }

    /** Does nothing unless the operand is a static Field of the program. */
    public static void settleStaticField(Object operand, String cause) {
        if (operand instanceof Field field && Modifier.isStatic(field.getModifiers())
                && Type.of(field.getDeclaringClass()).lifted) {
            // The initialiser may be what gives the field its shadow.
            if (Memory.UNSAFE.shouldBeInitialized(field.getDeclaringClass())) {
                try {
                    Memory.UNSAFE.ensureClassInitialized(field.getDeclaringClass());
                } catch (Error e) {
                    Solo.goSingle(cause);
                    throw e;
                }
            }
            synchronized (Run.LOCK) {
                Initialisation.require(field.getDeclaringClass());
                Statics.settle(Slot.of(field), cause);
            }
        }
    }

    /** After sharing has ended, only static fields, properties and variables can still be open. */
    static void inSolo(Target target, Object[] operands) {
        target.rule.readySolo(target.name, operands, target.cause());
        if (target.rule.kind != Kind.DEEP) {
            return;
        }
        Target invoked = operands[0] instanceof java.lang.reflect.Executable member ? Reflected.targetOf(member) : null;
        if (invoked != null && invoked.mattersInSolo && invoked.rule.kind != Kind.DEEP) {
            invoked.rule.readySolo(invoked.name, null, target.cause());
        } else if (target.owner == java.lang.invoke.MethodHandle.class) {
            Settings.makeReal(target.cause());
        }
        for (Object operand : operands) {
            settleStaticField(operand, target.cause());
        }
    }

    /** A callback may be returning this object to the JDK. */
    @DontInline
    public static void receives(Object result) {
        if (!Run.isPaused() && Strand.isCurrent() && Strand.isInForeignCall()
                && Strand.foreignCalls().kindAt(Strand.foreignDepth() - 1) == Kind.ALWAYS) {
            return;
        }
        String cause = "a callback's result";
        synchronized (Run.LOCK) {
            if (Run.isPaused() && !Strand.isCurrent()) {
                // Whether that thread is in a foreign call is not known; what the JDK keeps is pinned on resuming.
                if (Pause.lasts()) {
                    Reach.settle(result, cause);
                }
            } else if (Strand.isInForeignCall() && Run.isSharing()) {
                ready(result, Strand.foreignCalls().kindAt(Strand.foreignDepth() - 1), cause);
            }
        }
    }
}
