package vlift.runtime.models;

import vlift.runtime.barrier.Foreign;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.frames.Callers;
import vlift.runtime.frames.StackTraces;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Slot;
import vlift.runtime.heap.Type;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Linker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Live;
import vlift.runtime.state.Strand;
import vlift.runtime.threads.Fibers;
import vlift.runtime.values.Step;

/** Whatever looks at the call stack, which must not show lifted frames. */
final class StackModel implements Model {
    @Override
    public Route route(Target target, Object first, Object second) {
        // Other configurations would have other callers.
        Initialisation.demote();
        if (target.name.equals("fillInStackTrace")) {
            return isRefilledForSome(first) ? Route.MODEL : Route.DIRECT;
        }
        return !Fibers.isStackAltered() && !(first instanceof Throwable) && !target.name.equals("walk") ? Route.KIND
                                                                                                        : Route.MODEL;
    }

    /** The JVM keeps one trace for an exception, whatever the configuration. */
    private static boolean isRefilledForSome(Object exception) {
        Records.Entry entry = Records.find(exception);
        if (Memory.field(exception, Throwable.class, "backtrace") == null) {
            // The first filling is for some only if a subclass has the say. Real constructors note no birth before it.
            return Type.of(exception.getClass()).lifted && Strand.isPartial() && !Records.covers(entry)
                    && (isInLiftedConstructor() || isOverridden(exception));
        }
        return !Records.covers(entry) || entry != null && entry.hasShadows();
    }

    /** One of Throwable's takes a flag that says whether to fill in the trace. */
    private static boolean isInLiftedConstructor() {
        return Strand.frame() != null && Strand.frame().owner() == Throwable.class;
    }

    private static boolean isOverridden(Object exception) {
        return Linker.exact(exception.getClass(), "fillInStackTrace", "()Ljava/lang/Throwable;").isProgram;
    }

    /** The JDK asks the JVM only while the field has no trace, so one there stands for a refill. */
    private static Object refill(Object exception) {
        Object trace = Records.born(StackTraces.clean(new Throwable().getStackTrace()));
        Shadows.write(exception, Slot.named(Throwable.class, "stackTrace"), trace);
        return exception;
    }

    private static Object traceOf(Throwable exception) {
        Slot field = Slot.named(Throwable.class, "stackTrace");
        return new Step() {
            @Override
            public Object apply(Object[] trace) {
                // Where the field has a shadow the real one is free, and the real method fills it in if need be.
                Memory.put(exception, field.offset, field.type, trace[0]);
                return StackTraces.clean(exception);
            }
        }.each(Shadows.read(exception, field));
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        if (target.name.equals("fillInStackTrace")) {
            boolean isFirst = Memory.field(arguments[0], Throwable.class, "backtrace") == null;
            return arguments.length == 1 && !isFirst ? refill(arguments[0]) : Foreign.call(target, arguments);
        }
        if (arguments[0] instanceof Throwable exception) {
            return traceOf(exception);
        }
        if (arguments[0] instanceof Thread thread) {
            return Records.born(StackTraces.clean(thread.getStackTrace()));
        }
        if (!target.name.equals("walk")) {
            throw Live.stop(target.cause());
        }
        Object frames = Records.born(Callers.seenBy((StackWalker) arguments[0]));
        Object stream = Dispatch.invoke(frames, "stream", "()Ljava/util/stream/Stream;");
        return Dispatch.invoke(arguments[1], "apply", "(Ljava/lang/Object;)Ljava/lang/Object;", stream);
    }

    @Override
    public boolean needsCallerFrame() {
        return true;
    }

    @Override
    public Object invokeReal(Target target, Object[] arguments) {
        if (target.name.equals("walk")) {
            return Invoker.invoke(target, new Object[] {arguments[0], Callers.around(arguments[1])});
        }
        if (arguments[0] instanceof Thread thread) {
            return StackTraces.clean(thread.getStackTrace());
        }
        for (Object argument : arguments) {
            StackTraces.beforeLook(argument);
        }
        return Invoker.invoke(target, arguments);
    }

    @Override
    public Kind beforeReal(Target target, Object first, Object second, Kind kind) {
        if (Fibers.isStackAltered() && first instanceof StackWalker && !target.name.equals("walk")) {
            throw Live.stop(target.cause());
        }
        return target.name.equals("fillInStackTrace") && isRefilledForSome(first) ? Kind.BORROWS : kind;
    }
}
