package vlift.runtime.models;

import vlift.runtime.barrier.Barrier;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.heap.Casts;
import vlift.runtime.heap.Elements;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Reach;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Shadows;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Relations;
import vlift.runtime.values.Step;

/** Whatever copies elements or fields without looking at them: clone, arraycopy, copyOf, Array.get and set. */
final class CopyModel implements Model {
    private static boolean isReal(Object object) {
        Records.Entry entry = object == null ? null : Records.find(object);
        return entry == null || entry.isReal();
    }

    private static boolean isWritable(Object array) {
        Records.Entry entry = array == null ? null : Records.find(array);
        return Records.covers(entry) && (entry == null || entry.isReal() && !entry.isFrozen()
                && !(entry.isPinned() && array instanceof Object[]));
    }

    @Override
    public Route route(Target target, Object first, Object second) {
        boolean direct = switch (target.name) {
            case "arraycopy" -> isReal(first) && isWritable(second);
            case "set" -> isWritable(first);
            case "get" -> isReal(first);
            default -> isReal(first) && !Strand.isPartial();
        };
        return direct ? Route.DIRECT : Route.MODEL;
    }

    @Override
    public Kind beforeReal(Target target, Object first, Object second, Kind kind) {
        if (target.name.equals("clone") && !isReal(first)) {
            Reach.settleDeep(first, target.cause());
        }
        return target.name.equals("arraycopy") || target.name.equals("set") ? kind : Kind.PURE;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        int split = target.name.equals("set") ? 2 : arguments.length;
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                return switch (target.name) {
                    case "clone" -> cloneOf(target, operands[0]);
                    case "arraycopy" -> arraycopy(target, operands);
                    case "get", "set" -> element(target, operands);
                    default -> copyOf(target, operands);
                };
            }
        }.eachOfFirst(split, arguments);
    }

    private static Object cloneOf(Target target, Object original) {
        if (!(original instanceof Cloneable)) {
            return Invoker.invoke(target, new Object[] {original});
        }
        return Shadows.copy(original);
    }

    private static Object copyOf(Target target, Object[] operands) {
        if (!isReal(operands[0])) {
            return Barrier.callLifted(target, operands);
        }
        Object copy = Invoker.invoke(target, operands);
        return copy == null ? null : Records.born(copy);
    }

    private static Object element(Target target, Object[] operands) {
        int index = Prim.asInt(operands[1]);
        if (!(operands[0] instanceof Object[] array) || index < 0 || index >= array.length
                || operands.length > 2 && !allFit(operands[2], array)) {
            return Barrier.callAs(Kind.CONFINED, target, operands);
        }
        return operands.length > 2 ? Elements.store(array, index, operands[2]) : Elements.load(array, index);
    }

    private static boolean allFit(Object value, Object[] array) {
        Class<?> element = array.getClass().getComponentType();
        return Choice.where(Casts.isInstance(value, element)).or(Relations.equal(value, null)) == Strand.context();
    }

    private static Object arraycopy(Target target, Object[] operands) {
        Object from = operands[0];
        Object to = operands[2];
        int start = Prim.asInt(operands[1]);
        int at = Prim.asInt(operands[3]);
        int count = Prim.asInt(operands[4]);
        boolean alike = from != null && to != null && from.getClass().isArray()
                && (from.getClass() == to.getClass() || from instanceof Object[] && to instanceof Object[]);
        boolean inside = alike && (start | at | count) >= 0 && count <= Memory.length(from) - start
                && count <= Memory.length(to) - at;
        if (!inside || isReal(from) && isWritable(to)) {
            // Either all is real, or the real method throws before it changes anything.
            return Invoker.invoke(target, operands);
        }
        Object[] values = new Object[count];
        for (int i = 0; i < count; i++) {
            values[i] = Shadows.readElement(from, start + i);
            if (!to.getClass().isInstance(from) && !allFit(values[i], (Object[]) to)) {
                return Foreign.call(target, operands);
            }
        }
        for (int i = 0; i < count && !Strand.isOver(); i++) {
            Shadows.writeElement(to, at + i, values[i]);
        }
        Run.budget().charge(count / 4);
        return null;
    }
}
