package vlift.runtime.models.threads;

import java.util.Arrays;
import jdk.internal.vm.annotation.Hidden;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Slot;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Linker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.state.Thrown;
import vlift.runtime.symbols.Members;
import vlift.runtime.threads.Fibers;
import vlift.runtime.threads.Life;
import vlift.runtime.values.Step;

/** Making and starting a thread. It exists in the configurations that made it, and waits for the baton first. */
final class ThreadModel implements Model {
    private static final String VIRTUAL = "java/lang/ThreadBuilders$BoundVirtualThread";

    /** What a thread does while it has the baton. */
    private record Body(Thread thread, Object task) implements Runnable {
        @Override
        public void run() {
            Dispatch.invoke(task, "run", "()V");
            Uncaught.report(thread);
        }
    }

    /** The task of a virtual thread, of whose beginning the JVM says nothing. */
    private record Entry(Runnable task) implements Runnable {
        @Override
        @Hidden
        public void run() {
            if (!Life.runBody()) {
                task.run();
            }
        }
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        Initialisation.demote();
        Run.noteEffect();
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                return switch (target.name) {
                    case "<init>" -> ThreadNumbers.construct(target, operands);
                    case "newVirtualThread" -> constructVirtual(target, operands);
                    default -> start(target, operands);
                };
            }
        }.eachOfFirst(target.isSuperCall ? 1 : arguments.length, arguments);
    }

    /** One that has a thread of the kernel to itself, as on a JVM without continuations. */
    private static Object constructVirtual(Target target, Object[] operands) {
        if (operands[0] != null || !Fibers.hasRoom() || Run.isTraced()) {
            return Foreign.call(target, operands);
        }
        Class<?> type = Members.load(VIRTUAL);
        Target constructor = Linker.exact(type, "<init>", "(Ljava/lang/String;ILjava/lang/Runnable;)V");
        return ThreadNumbers.construct(constructor.asNew(), Arrays.copyOfRange(operands, 1, operands.length));
    }

    private static Object start(Target target, Object[] operands) {
        // The JDK's containers only list threads.
        Thread thread = (Thread) (operands[0] instanceof Thread ? operands[0] : operands[1]);
        if (thread == null || !canAdopt(thread)) {
            return Foreign.call(target, operands);
        }
        if (!Records.covers(Records.find(thread))) {
            Live.keep(Strand.context(), "a thread that only some configurations start");
        }
        Object task = thread;
        if (thread.getClass().getName().equals(VIRTUAL.replace('/', '.'))) {
            Slot slot = Slot.named(thread.getClass(), "task");
            task = Memory.get(thread, slot.offset, 'L');
            Memory.put(thread, slot.offset, 'L', new Entry((Runnable) task));
        }
        Life.adopt(thread, new Body(thread, task));
        Thrown before = Strand.thrown();
        Invoker.invoke(Linker.exact(Thread.class, "start", "()V"), new Object[] {thread});
        if (Strand.thrown() != before) {
            throw Live.stop("a thread that does not start");
        }
        return null;
    }

    private static boolean canAdopt(Thread thread) {
        Target handler = Linker.exact(thread.getClass(), "getUncaughtExceptionHandler",
                "()Ljava/lang/Thread$UncaughtExceptionHandler;");
        Object state = Invoker.invoke(Linker.exact(Thread.class, "getState", "()Ljava/lang/Thread$State;"),
                new Object[] {thread});
        return state == Thread.State.NEW && !handler.isProgram
                && !thread.getClass().getName().equals("java.lang.VirtualThread") && !Run.isTraced() && Fibers.hasRoom()
                && Life.watch();
    }

    @Override
    public Kind beforeReal(Target target, Object first, Object second, Kind kind) {
        if (!target.name.equals("<init>")) {
            return kind;
        }
        // The JDK numbers threads that have no name, and has the values of inheritable thread-locals copied.
        Initialisation.demote();
        if (ThreadLocalModel.settleInherited(target.cause())) {
            Live.keep(Strand.context(), target.cause());
        }
        if (ThreadNumbers.lacksName(target)) {
            ThreadNumbers.takeOne(target.cause());
        }
        return Kind.ALWAYS;
    }
}
