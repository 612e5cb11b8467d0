package vlift.runtime.models.sparse;

import vlift.runtime.barrier.Barrier;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Strand;
import vlift.runtime.symbols.Members;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Step;

/** Keeps the streams over sparse collections from putting their elements into arrays, where positions would count. */
final class StreamModel implements Model {
    /** StreamOpFlag.IS_SIZED. Without it, a sorting stage gathers its elements in a list. */
    private static final int SIZED = 0x40;

    @Override
    public Object call(Target target, Object[] arguments) {
        if (Sparse.anyExists() && target.name.equals("toList")) {
            return new Step() {
                @Override
                public Object apply(Object[] operands) {
                    return unmodifiable(operands[0]);
                }
            }.each(Loops.run("collect", arguments));
        }
        if (Sparse.anyExists() && arguments[1] instanceof Prim flags) {
            arguments[1] = Prim.of(Prim.asInt(flags) & ~SIZED);
        }
        return Barrier.callLifted(target, arguments);
    }

    private static Object unmodifiable(Object list) {
        if (Strand.isOver()) {
            return null;
        }
        if (Holders.overlayOf(list) instanceof SparseList sparse) {
            return sparse.unmodifiableCopy();
        }
        return Dispatch.invokeStatic(Members.load("java/util/ImmutableCollections"), "listFromTrustedArrayNullsAllowed",
                "([Ljava/lang/Object;)Ljava/util/List;", Dispatch.invoke(list, "toArray", "()[Ljava/lang/Object;"));
    }
}
