package vlift.runtime.models.sparse;

import vlift.runtime.barrier.Barrier;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.values.Prim;

/** Keeps the streams over sparse collections from putting their elements into arrays, where positions would count. */
final class StreamModel implements Model {
    /** StreamOpFlag.IS_SIZED. Without it, a sorting stage gathers its elements in a list. */
    private static final int SIZED = 0x40;

    @Override
    public Object call(Target target, Object[] arguments) {
        if (Cursor.anyExists() && target.name.equals("toList")) {
            return Loops.run("toList", arguments);
        }
        if (Cursor.anyExists() && arguments[1] instanceof Prim flags) {
            arguments[1] = Prim.of(Prim.asInt(flags) & ~SIZED);
        }
        return Barrier.callLifted(target, arguments);
    }
}
