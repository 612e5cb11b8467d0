package vlift.runtime.models;

import java.net.URL;
import vlift.runtime.barrier.Definitions;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Reach;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Type;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Strand;

/** Making a class loader and defining its classes, which are lifted as they come. */
final class LoaderModel extends ForeignModel {
    /** A loader could call the program's handlers of URLs at any time, from no method that has guards for that. */
    private static boolean hasOwnHandler(Object operand) {
        for (URL url : operand instanceof URL[] urls ? urls : new URL[0]) {
            if (url != null && Type.of(Memory.field(url, URL.class, "handler").getClass()).lifted) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        Object result = Foreign.call(target, arguments);
        return result instanceof ClassLoader ? Records.born(result) : result;
    }

    @Override
    public Route route(Target target, Object first, Object second) {
        return target.isNew ? Route.MODEL : Route.KIND;
    }

    @Override
    public Kind beforeReal(Target target, Object first, Object second, Kind kind) {
        Reach.settleFiles(target.cause());
        if (target.name.startsWith("define")) {
            // What the program defines of its own accord, other configurations could find by its name.
            boolean isUnseen = Strand.foreignCalls().isLoading()
                    || first instanceof ClassLoader && Records.covers(Records.find(first));
            return isUnseen ? Kind.PURE : Kind.BORROWS;
        }
        Initialisation.demote();
        Reach.settle(first, target.cause());
        Reach.settle(second, target.cause());
        boolean isOdd = !target.isSuperCall
                && (hasOwnHandler(first) || hasOwnHandler(second) || target.descriptor.contains("HandlerFactory"));
        return isOdd ? Kind.UNLIFTED : Kind.PURE;
    }

    @Override
    public boolean readiesSolo(String method, Object[] operands, String cause) {
        return Definitions.watch();
    }
}
