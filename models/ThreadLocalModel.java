package vlift.runtime;

/** ThreadLocal. While a run shares it has one thread, so a thread-local is a variable that may be unset. */
final class ThreadLocalModel extends Model {
    private static final Object UNSET = new Object();

    private static final class Cell extends Overlay {
        Object value;

        @Override
        void settle(Object local, Context domain, String cause) {
            Object decided = Live.decide(value, domain, cause);
            if (decided == UNSET) {
                real("remove", "()V", local);
            } else {
                real("set", "(Ljava/lang/Object;)V", local, decided);
            }
        }
    }

    private static Object real(String name, String descriptor, Object... arguments) {
        return Invoker.invoke(Linker.exact(ThreadLocal.class, name, descriptor), arguments);
    }

    @Override
    Object call(Target target, Object[] arguments) {
        Object local = arguments[0];
        Records.Entry entry = Records.enter(local);
        if (entry.pinned) {
            return Foreign.call(target, arguments);
        }
        // A value that no initialiser can freeze.
        Initialisers.demote();
        if (entry.overlay == null) {
            Cell cell = new Cell();
            cell.value =
                    real("isPresent", "()Z", local) == Prim.ONE ? real("get", "()Ljava/lang/Object;", local) : UNSET;
            Records.setOverlay(local, cell);
        }
        if (!target.name.equals("get")) {
            store(local, target.name.equals("set") ? arguments[1] : UNSET);
            return null;
        }
        return new Step() {
            @Override
            Object apply(Object[] operands) {
                if (operands[0] != UNSET) {
                    return operands[0];
                }
                Object first = Calls.invoke(local, "initialValue", "()Ljava/lang/Object;");
                if (!Run.isOver()) {
                    store(local, first);
                }
                return first;
            }
        }.each(((Cell) entry.overlay).value);
    }

    private static void store(Object local, Object value) {
        Records.Entry entry = Records.find(local);
        if (entry.overlay instanceof Cell cell) {
            cell.value = Choice.either(Run.context, value, entry.birth.without(Run.context), cell.value);
        } else {
            // The initial value's own code has settled the cell.
            Calls.call(Linker.exact(ThreadLocal.class, "set", "(Ljava/lang/Object;)V"), new Object[] {local, value});
        }
    }
}
