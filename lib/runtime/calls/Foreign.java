package vlift.runtime;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;

import jdk.internal.vm.annotation.DontInline;

import vlift.runtime.Rule.Kind;

/**
 * The last resort at the barrier: narrow until the real call is right for every live configuration. While such
 * a call is open, callbacks into the program narrow as well, since the JDK's frames take no conditional result.
 */
final class Foreign {
    /** How many such calls are open on the main thread. */
    static int depth;

    private static Object[] callees = new Object[8];
    private static Kind[] kinds = new Kind[8];

    private Foreign() {
    }

    static Object callee() {
        return depth == 0 ? "the JDK" : callees[depth - 1];
    }

    /** From lifted code. */
    @DontInline
    static Object call(Target target, Object[] arguments) {
        Object[] references = new Object[arguments.length + 2];
        int count = 0;
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i] instanceof Choice) {
                arguments[i] = Live.decide(arguments[i], "a conditional argument to " + target);
            }
            if (target.types[i] == 'L' && !(i == 0 && target.isSuperCall)) {
                references[count++] = arguments[i];
            }
        }
        if (target.isSuperCall && !Records.covers(Records.find(arguments[0]))) {
            Live.keep(Run.context, "a conditional call of " + target);
        }
        int level = depth;
        if (Run.sharing) {
            enter(target, references);
        } else if (Run.watching) {
            inSolo(target, references[0], references[1]);
        }
        Model model = target.rule.model();
        for (int i = 0; i < count; i++) {
            if (references[i] instanceof Throwable && !target.isSuperCall || model instanceof StackModel) {
                Traces.beforeLook(references[i]);
            }
        }
        Object result = model == null ? Invoker.invoke(target, arguments) : model.invokeReal(target, arguments);
        if (depth > level) {
            leave(level, target.isSuperCall ? arguments[0] : result);
        }
        return result;
    }

    /** Readies the heap for a real call with these reference operands. */
    @DontInline
    static void enter(Target target, Object[] operands) {
        synchronized (Run.LOCK) {
            if (!Run.sharing) {
                return;
            }
            Kind kind = target.isSuperCall ? target.rule.kind : Barrier.kindOf(target, operands[0]);
            Model model = target.rule.model();
            Object second = operands.length > 1 ? operands[1] : null;
            if (model != null) {
                kind = model.beforeReal(target, operands[0], second, kind);
            }
            String cause = target.cause();
            if (kind == Kind.UNLIFTED || kind == Kind.THREADS) {
                Run.goSolo(cause);
                inSolo(target, operands[0], second);
                return;
            }
            if (!kind.readOnly && !(kind.canShare && (target.isSuperCall || target.isNew))) {
                Run.effects++;
                Initialisers.demote();
                Live.keep(Run.context, cause);
            }
            if (kind == Kind.GLOBAL) {
                Initialisers.beforeGlobalChange(cause);
                Options.makeReal(cause);
            }
            for (Object operand : operands) {
                ready(operand, kind, cause);
            }
            push(target, kind);
        }
    }

    /** For code that reads these objects' fields unguarded, and calls their methods. */
    static void enterUnseen(String what, Object... operands) {
        synchronized (Run.LOCK) {
            for (Object operand : operands) {
                Reach.settleDeep(operand, what);
            }
            push(what, Kind.PURE);
        }
    }

    /** For a call whose target and operands are not at hand. */
    static void enterBlind(String what) {
        synchronized (Run.LOCK) {
            Initialisers.demote();
            Live.keep(Run.context, what);
            Reach.settleAll(what);
            push(what, Kind.UNKNOWN);
        }
    }

    private static void push(Object callee, Kind kind) {
        if (Thread.currentThread() != Run.MAIN) {
            return;
        }
        if (!kind.canShare) {
            Monitors.lockAll();
        }
        if (depth == kinds.length) {
            kinds = Arrays.copyOf(kinds, depth * 2);
            callees = Arrays.copyOf(callees, depth * 2);
        }
        callees[depth] = callee;
        kinds[depth++] = kind;
        Run.foreign = true;
    }

    private static boolean keeps(Kind kind) {
        return !kind.canShare && kind != Kind.BORROWS;
    }

    private static void ready(Object object, Kind kind, String cause) {
        if (kind == Kind.DEEP) {
            settleStaticField(object, cause);
            Reach.settleDeep(object, cause);
        }
        if (keeps(kind)) {
            Reach.pin(object, cause);
        } else if (kind != Kind.ALWAYS && kind != Kind.MAKES) {
            Reach.settle(object, cause);
        }
    }

    private static void settleStaticField(Object operand, String cause) {
        if (operand instanceof Field field && Modifier.isStatic(field.getModifiers())
                && Type.of(field.getDeclaringClass()).lifted) {
            // The initialiser may be what gives the field its shadow.
            if (Memory.UNSAFE.shouldBeInitialized(field.getDeclaringClass())) {
                try {
                    Memory.UNSAFE.ensureClassInitialized(field.getDeclaringClass());
                } catch (Error e) {
                    Run.goSingle(cause);
                    throw e;
                }
            }
            synchronized (Run.LOCK) {
                Initialisers.require(field.getDeclaringClass());
                Statics.settle(Slot.of(field), cause);
            }
        }
    }

    /** After sharing has ended, only static fields can still be open. */
    static void inSolo(Target target, Object first, Object second) {
        if (target.rule.kind == Kind.UNLIFTED) {
            Run.goSingle(target.cause());
        } else if (target.rule.kind == Kind.DEEP) {
            if (ReflectionModel.kindOfInvoked(first) == Kind.UNLIFTED) {
                Run.goSingle(target.cause());
            }
            settleStaticField(first, target.cause());
            settleStaticField(second, target.cause());
        }
    }

    /** A callback returns this object to the JDK. */
    static void receives(Object result) {
        synchronized (Run.LOCK) {
            if (depth > 0 && Run.sharing) {
                ready(result, kinds[depth - 1], "a callback's result");
            }
        }
    }

    /** Closes the calls above this level. */
    static void leave(int level, Object result) {
        synchronized (Run.LOCK) {
            Kind kind = kinds[level];
            if (keeps(kind)) {
                Reach.pin(result, "a result that the JDK may hold");
            }
            if (level == 0 && Run.sharing && Run.context == Context.ALL && Threads.anyOther()) {
                Run.goSolo("a thread started by " + callees[0]);
            }
            depth = level;
            Run.foreign = depth > 0;
        }
    }
}
