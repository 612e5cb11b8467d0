package vlift.runtime.models;

import java.lang.ref.Reference;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Reach;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Slot;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.symbols.Members;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Fork;
import vlift.runtime.values.Relations;
import vlift.runtime.values.Step;

/**
 * A Cleaner's actions, each of which a configuration runs once, when it says so. The collector's turn is a race
 * anyway.
 */
final class CleanerModel implements Model {
    private static final Runnable DONE = new Runnable() {
        @Override
        public void run() {
        }
    };

    private final Slot action = Slot.named(Members.load("jdk/internal/ref/CleanerImpl$PhantomCleanableRef"), "action");

    @Override
    public Object call(Target target, Object[] arguments) {
        Initialisation.demote();
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                if (target.name.equals("clean")) {
                    return clean(target, operands);
                }
                Object cleanable = Invoker.invoke(target, operands);
                return cleanable == null ? null : Records.born(cleanable);
            }
        }.each(arguments);
    }

    private Object clean(Target target, Object[] operands) {
        Records.Entry entry = Records.find(operands[0]);
        if (!action.owner.isInstance(operands[0]) || entry != null && entry.isPinned()
                || ((Reference<?>) operands[0]).refersTo(null)) {
            return Foreign.call(target, operands);
        }
        Object due = Choice.lazilyHere(Shadows.read(operands[0], action));
        Shadows.write(operands[0], action, DONE);
        // Whatever is real is what the collector would run, and some configuration has run this one.
        Memory.put(operands[0], action.offset, action.type, DONE);
        Fork fork = new Fork();
        if (fork.enter(Relations.equal(due, DONE).not())) {
            fork.yields(Dispatch.invoke(due, "run", "()V"));
        }
        return fork.join();
    }

    @Override
    public Kind beforeReal(Target target, Object first, Object second, Kind kind) {
        if (action.owner.isInstance(first)) {
            // A walk passes over a reference's other fields.
            Reach.settleOwn(first, target.cause());
            Reach.pin(Memory.get(first, action.offset, action.type), target.cause());
        }
        return kind;
    }
}
