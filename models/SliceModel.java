package vlift.runtime.models;

import vlift.runtime.barrier.Barrier;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Traps;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Step;

/**
 * Methods that read a range of an array, given as the array, an offset and a length. They get a copy of just the
 * range, so that what is conditional in the rest of a large buffer makes no variants.
 */
final class SliceModel implements Model {
    @Override
    public Route route(Target target, Object array, Object second) {
        return array != null && Traps.mayHaveShadows(array) ? Route.MODEL : Route.KIND;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                narrow(operands, 0);
                return Barrier.callAs(target.rule.kind, target, operands);
            }
        }.eachOfFirst(3, arguments);
    }

    /** Replaces the three unconditional operands that start here. A bad range stays, for the method to refuse. */
    static void narrow(Object[] operands, int at) {
        Object array = operands[at];
        int offset = Prim.asInt(operands[at + 1]);
        int length = Prim.asInt(operands[at + 2]);
        if (!Traps.mayHaveShadows(array) || (offset | length) < 0 || length >= Memory.length(array) - offset + 1) {
            return;
        }
        Object slice = java.lang.reflect.Array.newInstance(array.getClass().getComponentType(), length);
        boolean recorded = false;
        for (int i = 0; i < length; i++) {
            Object element = Choice.here(Shadows.readElement(array, offset + i));
            if (element instanceof Choice) {
                slice = recorded ? slice : Records.born(slice);
                recorded = true;
                Shadows.writeElement(slice, i, element);
            } else {
                Memory.putElement(slice, i, element);
            }
        }
        operands[at] = slice;
        operands[at + 1] = Prim.ZERO;
    }
}
