package vlift.runtime;

/** Keeps the streams over sparse collections from putting their elements into arrays, where positions would count. */
final class StreamModel extends Model {
    /** StreamOpFlag.IS_SIZED. Without it, a sorting stage gathers its elements in a list. */
    private static final int SIZED = 0x40;

    @Override
    Object call(Target target, Object[] arguments) {
        if (Cursor.any && target.name.equals("toList")) {
            return Loops.run("toList", arguments);
        }
        if (Cursor.any && arguments[1] instanceof Prim flags) {
            arguments[1] = Prim.of(Prim.asInt(flags) & ~SIZED);
        }
        return Barrier.callLifted(target, arguments);
    }
}
