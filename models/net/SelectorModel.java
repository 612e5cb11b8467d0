package vlift.runtime.models.net;

import vlift.runtime.barrier.Barrier;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Slot;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Live;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Step;

/** A selector's ways to the kernel. Those that take only numbers are called by the selector's own lifted code. */
final class SelectorModel implements Model {
    private static final int DELETE = 2;

    @Override
    public boolean needsCallerFrame() {
        return true;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        Sockets.beginCall();
        if (target.name.equals("openSelector")) {
            return Sockets.canBeModelled() ? open(target, arguments) : Foreign.call(target, arguments);
        }
        Selection selection = Selection.of(target.isStatic ? Strand.frame().receiver() : arguments[0]);
        if (target.name.equals("processEvents")) {
            return selection == null ? Barrier.callLifted(target, arguments) : selection.process(target, arguments);
        }
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                return switch (target.name) {
                    case "ctl" -> control(selection, target, operands);
                    case "wait" -> select(selection, target, operands);
                    case "implClose" -> close(selection, target, operands);
                    default -> wake(selection, target, operands);
                };
            }
        }.each(arguments);
    }

    private static Object open(Target target, Object[] arguments) {
        Object selector = Invoker.invoke(target, arguments);
        if (selector != null) {
            new Selection(Records.born(selector));
        }
        return selector;
    }

    /** The operands are the selector's number, an operation, the socket's number, and events. */
    private static Object control(Selection selection, Target target, Object[] operands) {
        Endpoint endpoint = Endpoint.numbered(Prim.asInt(operands[2]));
        boolean deletes = Prim.asInt(operands[1]) == DELETE;
        if (selection != null && endpoint != null) {
            selection.setInterest(endpoint, deletes ? 0 : Prim.asInt(operands[3]));
            return Prim.ZERO;
        }
        if (selection != null) {
            selection.makeReal(Endpoint.CAUSE);
        } else if (endpoint != null) {
            endpoint.makeReal(Endpoint.CAUSE);
        }
        return Sockets.callReally(target, operands);
    }

    private static Object select(Selection selection, Target target, Object[] operands) {
        if (selection == null) {
            return Foreign.call(target, operands);
        }
        if (!Sockets.isOnVirtualThread() && selection.isSelfContained()
                && Waits.await(selection, Prim.asInt(operands[3])) && selection.isSelfContained()) {
            return Strand.isOver() ? null : selection.look();
        }
        selection.makeReal(Endpoint.CAUSE);
        return Sockets.callReally(target, operands);
    }

    /** The selector stays the model's, for the JDK goes on to take its sockets out. */
    private static Object close(Selection selection, Target target, Object[] operands) {
        if (selection == null) {
            return Foreign.call(target, operands);
        }
        Live.keep(Strand.context().or(selection.domain.not()), Endpoint.CAUSE);
        selection.close();
        Shadows.write(operands[0], Slot.named(target.owner, "interruptTriggered"), Prim.ONE);
        return Strand.isOver() ? null : Invoker.invoke(target, operands);
    }

    private static Object wake(Selection selection, Target target, Object[] operands) {
        if (selection == null) {
            return Foreign.call(target, operands);
        }
        selection.woken = target.name.equals("set") ? selection.woken.or(Strand.context())
                                                    : selection.woken.without(Strand.context());
        return null;
    }
}
