package vlift.runtime.models;

import java.net.URL;
import vlift.runtime.barrier.Barrier;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;

/**
 * Opening something for input only reads if it is a local file or a resource, with no option such as deleting it
 * on close. Anything else may change the world.
 */
final class OpeningModel implements Model {
    private static boolean onlyReads(Object source, Object options) {
        if (!(source instanceof URL url)) {
            return options instanceof Object[] given && given.length == 0;
        }
        String text = url.toExternalForm();
        return text.startsWith("file:") || text.startsWith("jar:file:") || text.startsWith("jrt:");
    }

    @Override
    public Route route(Target target, Object source, Object options) {
        return onlyReads(source, options) ? Route.KIND : Route.MODEL;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        return onlyReads(arguments[0], arguments[arguments.length - 1])
                ? Barrier.callAs(target.rule.kind, target, arguments) : Foreign.call(target, arguments);
    }

    @Override
    public Kind beforeReal(Target target, Object source, Object options, Kind kind) {
        return onlyReads(source, options) ? kind : Kind.UNKNOWN;
    }
}
