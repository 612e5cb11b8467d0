package vlift.runtime.models.files;

import vlift.runtime.barrier.Foreign;
import vlift.runtime.frames.Body;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Records;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.values.Operands;

/**
 * Methods that reach files only through others that have a model, as a FileWriter opens a FileOutputStream. They run
 * lifted. Unlike with a rule of `lift`, the real call keeps the caution of the rule's own kind.
 */
final class CompoundModel implements Model {
    @Override
    public Object call(Target target, Object[] arguments) {
        return lifted(target, arguments);
    }

    static Object lifted(Target target, Object[] arguments) {
        Body body = Body.of(target);
        if (body == null) {
            return Foreign.call(target, arguments);
        }
        Object made = target.isNew ? Records.born(Memory.allocate(target.owner)) : null;
        Object result = body.call(target.isNew ? Operands.prepend(made, arguments) : arguments);
        return target.isNew ? made : result;
    }
}
