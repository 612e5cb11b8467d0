package vlift.runtime.models.files;

import vlift.runtime.barrier.Foreign;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Records;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.values.Step;

/**
 * Opening a ZipFile. It is a value until it is closed, since a file that is open in this way cannot become conditional.
 */
final class ArchiveModel implements Model {
    @Override
    public Route route(Target target, Object file, Object second) {
        Initialisation.demote();
        return target.isNew && Disk.isRealFile(Names.textOf(file)) ? Route.DIRECT : Route.MODEL;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        Initialisation.demote();
        if (target.isSuperCall) {
            return Foreign.call(target, arguments);
        }
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                Object archive = Disk.isRealFile(Names.textOf(operands[0])) ? Invoker.invoke(target, operands)
                        : Foreign.call(target, operands);
                return archive == null ? null : Records.born(archive);
            }
        }.each(arguments);
    }
}
