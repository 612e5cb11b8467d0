package vlift.runtime.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.contexts.Context;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Overlay;
import vlift.runtime.heap.Reach;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Slot;
import vlift.runtime.heap.WriteBack;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Live;
import vlift.runtime.state.Strand;
import vlift.runtime.state.Thrown;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Narrowing;
import vlift.runtime.values.Operands;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Step;

/**
 * The native half of a Deflater or an Inflater. Its state is the list of the calls so far, which may differ between
 * configurations. Each variant gets a native stream of its own by repeating those; the object's own gets them last.
 */
final class ZlibModel implements Model {
    /** Past so many bytes in the lists, the object is made real. */
    private static final int MOST_BYTES = 8 << 20;

    /** A call, after those before it. Its arrays hold just the input, and nothing. */
    private static final class Call {
        final Call before;
        final Target target;
        final Object[] operands;
        /** An object whose native stream has had these calls; null if a later call has taken it. */
        Object worker;

        Call(Call before, Target target, Object[] operands) {
            this.before = before;
            this.target = target;
            this.operands = operands;
        }

        /** Gives the last call's result; the array, unless null, takes its output. */
        Object makeOn(Object stream, byte[] output) {
            Object[] real = operands.clone();
            int address = target.isStatic ? 0 : 1;
            real[0] = stream;
            real[address] = addressOf(stream);
            if (!target.isStatic) {
                real[OUTPUT] = output != null ? output : new byte[Prim.asInt(real[OUTPUT + 2])];
            }
            return Invoker.invoke(target, real);
        }

        void repeatAllOn(Object stream) {
            List<Call> calls = new ArrayList<>();
            for (Call each = this; each.before != null; each = each.before) {
                calls.add(each);
            }
            for (int i = calls.size() - 1; i >= 0; i--) {
                calls.get(i).makeOn(stream, null);
            }
        }

        Object takeWorker() {
            Object taken = worker;
            worker = null;
            if (taken == null) {
                Call first = this;
                while (first.before != null) {
                    first = first.before;
                }
                boolean isRaw = first.operands[first.operands.length - 1] == Prim.ONE;
                taken = first.target.owner == Deflater.class ? new Deflater(Prim.asInt(first.operands[0]), isRaw)
                                                             : new Inflater(isRaw);
                repeatAllOn(taken);
            }
            return taken;
        }
    }

    private static final class History extends Overlay {
        /** The last call, conditional or not. */
        Object last;
        long bytes;

        @Override
        public void settle(Object stream, Context domain, String cause) {
            Object reference =
                    Memory.field(stream, stream instanceof Deflater ? Deflater.class : Inflater.class, "zsRef");
            Reach.settleOwn(reference, cause);
            if (addressOf(stream) != Prim.ZERO) {
                ((Call) Narrowing.decide(last, domain, cause)).repeatAllOn(stream);
            }
        }
    }

    // Where the arrays are among the operands of deflateBytesBytes and inflateBytesBytes; an offset and a length
    // follow.
    private static final int INPUT = 2;
    private static final int OUTPUT = 5;

    private static Object addressOf(Object stream) {
        Object reference = Memory.field(stream, stream instanceof Deflater ? Deflater.class : Inflater.class, "zsRef");
        return Memory.get(reference, Slot.named(reference.getClass(), "address").offset, 'J');
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        Object stream = Strand.frame().receiver();
        if (target.name.equals("end")) {
            // Other configurations may still need it.
            return Strand.isPartial() ? null : Invoker.invoke(target, arguments);
        }
        if (target.name.equals("init")) {
            return start(stream, target, arguments);
        }
        Records.Entry entry = stream == null ? null : Records.find(stream);
        if (entry == null || !(entry.overlay() instanceof History history)) {
            return Foreign.call(target, arguments);
        }
        if (history.bytes > MOST_BYTES || target.name.contains("Buffer")) {
            Reach.settleOwn(stream, target.cause());
            return Foreign.call(target, arguments);
        }
        Initialisation.demote();
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                int input = target.isStatic ? 1 : INPUT;
                Records.Entry array = input < operands.length - 1 ? Records.find(operands[input + 1]) : null;
                Choice variants = array == null ? null : WriteBack.cacheAll(operands[input + 1], array);
                return variants != null ? eachVariant(variants, operands)
                                        : extend(stream, history, (Call) operands[0], target,
                                                Arrays.copyOfRange(operands, 1, operands.length));
            }
        }.each(Operands.prepend(history.last, arguments));
    }

    private static Object start(Object stream, Target target, Object[] arguments) {
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = Narrowing.decide(arguments[i], target.cause());
        }
        Object address = Invoker.invoke(target, arguments);
        if (!Strand.isOver()) {
            History history = new History();
            history.last = new Call(null, target, arguments);
            Records.setOverlay(stream, history);
        }
        return address;
    }

    private static Object extend(Object stream, History history, Call before, Target target, Object[] operands) {
        Object[] kept = operands.clone();
        int input = target.isStatic ? 1 : INPUT;
        if (input < kept.length) {
            int from = Prim.asInt(kept[input + 1]);
            kept[input] = kept[input] == null
                    ? null
                    : Arrays.copyOfRange((byte[]) kept[input], from, from + Prim.asInt(kept[input + 2]));
            kept[input + 1] = Prim.ZERO;
            history.bytes += Prim.asInt(kept[input + 2]) + kept.length * Long.BYTES;
        }
        byte[] output = target.isStatic ? null : new byte[Prim.asInt(kept[OUTPUT + 2])];
        if (output != null) {
            kept[0] = null;
            kept[OUTPUT] = null;
            kept[OUTPUT + 1] = Prim.ZERO;
        }
        Call call = new Call(before, target, kept);
        call.worker = before.takeWorker();
        Context context = Strand.context();
        Thrown pending = Strand.thrown();
        Object result = call.makeOn(call.worker, output);
        if (Strand.isOver()) {
            // The real object takes note of how far it got.
            Strand.dropThrownSince(pending);
            Strand.runUnder(context);
            Live.keep(context, target.cause());
            Reach.settleOwn(stream, target.cause());
            return Foreign.call(target, operands);
        }
        history.last = Choice.either(context, call, Records.find(stream).birth().without(context), history.last);
        if (output != null) {
            int written = (int) (Prim.asLong(result) >>> Integer.SIZE - 1) & Integer.MAX_VALUE;
            Dispatch.copyElements(output, 0, operands[OUTPUT], Prim.asInt(operands[OUTPUT + 1]), written);
        }
        return result;
    }
}
