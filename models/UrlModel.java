package vlift.runtime;

import java.net.URL;

/** Opening a URL only reads if it names a local file or a resource; any other may change the world. */
final class UrlModel extends Model {
    private static boolean isLocal(Object url) {
        String text = ((URL) url).toExternalForm();
        return text.startsWith("file:") || text.startsWith("jar:file:") || text.startsWith("jrt:");
    }

    @Override
    Route route(Target target, Object url, Object second) {
        return isLocal(url) ? Route.KIND : Route.MODEL;
    }

    @Override
    Object call(Target target, Object[] arguments) {
        return isLocal(arguments[0]) ? Barrier.callAs(target.rule.kind, target, arguments)
                                     : Foreign.call(target, arguments);
    }

    @Override
    Rule.Kind beforeReal(Target target, Object url, Object second, Rule.Kind kind) {
        return isLocal(url) ? kind : Rule.Kind.UNKNOWN;
    }
}
