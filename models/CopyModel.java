package vlift.runtime;

/** Whatever copies elements or fields without looking at them: clone, arraycopy, copyOf, Array.get and set. */
final class CopyModel extends Model {
    private static boolean isReal(Object object) {
        Records.Entry entry = object == null ? null : Records.find(object);
        return entry == null || entry.isReal();
    }

    private static boolean isWritable(Object array) {
        Records.Entry entry = array == null ? null : Records.find(array);
        return Records.covers(entry) && (entry == null || entry.isReal() && entry.frozenFor == null
                && !(entry.pinned && array instanceof Object[]));
    }

    @Override
    Route route(Target target, Object first, Object second) {
        boolean direct = switch (target.name) {
            case "arraycopy" -> isReal(first) && isWritable(second);
            case "set" -> isWritable(first);
            case "get" -> isReal(first);
            default -> isReal(first) && Run.context == Context.ALL;
        };
        return direct ? Route.DIRECT : Route.MODEL;
    }

    @Override
    Rule.Kind beforeReal(Target target, Object first, Object second, Rule.Kind kind) {
        if (target.name.equals("clone") && !isReal(first)) {
            Reach.settleDeep(first, target.cause());
        }
        return target.name.equals("arraycopy") || target.name.equals("set") ? kind : Rule.Kind.PURE;
    }

    @Override
    Object call(Target target, Object[] arguments) {
        int split = target.name.equals("set") ? 2 : arguments.length;
        return new Step() {
            @Override
            Object apply(Object[] operands) {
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
            return Barrier.callAs(Rule.Kind.CONFINED, target, operands);
        }
        return operands.length > 2 ? ArrayOps.store(array, index, operands[2]) : ArrayOps.load(array, index);
    }

    private static boolean allFit(Object value, Object[] array) {
        Class<?> element = array.getClass().getComponentType();
        return Choice.where(ObjectOps.isInstance(value, element)).or(Tests.equal(value, null)) == Run.context;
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
        for (int i = 0; i < count && !Run.isOver(); i++) {
            Shadows.writeElement(to, at + i, values[i]);
        }
        Budget.charge(count / 4);
        return null;
    }
}
