package vlift.runtime.models.files;

import java.io.File;
import java.net.URL;
import vlift.runtime.barrier.Barrier;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Type;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Step;

/**
 * Opening something for input only reads if it is a regular file or a resource, with no option such as deleting it
 * on close. A pipe or a device is used up by reading, and anything else may change the world.
 */
final class OpeningModel implements Model {
    private static final String HTTP_HANDLER = "sun.net.www.protocol.http.Handler";
    private static final String IN_JAR = "jar:file:";

    private static boolean onlyReads(Object source, Object options) {
        if (source instanceof URL url) {
            String text = url.toExternalForm();
            return text.startsWith("file:") && isStorage(url.getPath()) || text.startsWith(IN_JAR)
                    || text.startsWith("jrt:");
        }
        if (options instanceof Object[] given && given.length > 0) {
            return false;
        }
        return source == null || Type.of(source.getClass()).isInert() && isStorage(source.toString());
    }

    /** A path that leads nowhere counts, since the call will only throw. */
    private static boolean isStorage(String path) {
        File file = new File(path);
        return file.isFile() || !file.exists() || file.isDirectory();
    }

    /** Whether it is a resource that no conditional file holds. A path with escapes is not worth decoding. */
    private static boolean isRealResource(URL url) {
        String text = url.toExternalForm();
        int end = text.indexOf("!/");
        String path = text.startsWith(IN_JAR) && end > 0 ? text.substring(IN_JAR.length(), end) : url.getPath();
        return text.startsWith("jrt:") || !path.contains("%") && !text.contains("://") && Disk.isRealFile(path);
    }

    private static boolean isProxied(Target target) {
        return target.descriptor.startsWith("(Ljava/net/Proxy;");
    }

    private static boolean isPlainHttp(Object[] operands) {
        return operands[0] instanceof URL url && (operands.length == 1 || operands[1] == java.net.Proxy.NO_PROXY)
                && Memory.field(url, URL.class, "handler").getClass().getName().equals(HTTP_HANDLER);
    }

    /** The connection's own code runs lifted, down to its socket. */
    private static Object connect(Target target, URL url, Object[] operands) {
        Object connection = Dispatch.invoke(Memory.field(url, URL.class, "handler"), "openConnection",
                "(Ljava/net/URL;Ljava/net/Proxy;)Ljava/net/URLConnection;", url,
                operands.length > 1 ? operands[1] : null);
        return target.name.equals("openStream") && !Strand.isOver()
                ? Dispatch.invoke(connection, "getInputStream", "()Ljava/io/InputStream;")
                : connection;
    }

    private static boolean wraps(Target target) {
        return target.name.equals("<init>") ? target.owner != java.io.FileInputStream.class
                : target.name.equals("newBufferedReader");
    }

    @Override
    public Route route(Target target, Object source, Object options) {
        return !isProxied(target) && onlyReads(source, options) && Disk.isReal() ? Route.KIND : Route.MODEL;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                if (isPlainHttp(operands)) {
                    return connect(target, (URL) operands[0], operands);
                }
                if (isProxied(target)
                        || !onlyReads(operands[target.isSuperCall ? 1 : 0], operands[operands.length - 1])) {
                    return Foreign.call(target, operands);
                }
                if (target.name.equals("openStream") && isRealResource((URL) operands[0])) {
                    Initialisation.demote();
                    return Barrier.callAs(Kind.PURE, target, operands);
                }
                if (Disk.isReal() || operands[0] instanceof URL) {
                    return Barrier.callAs(target.rule.kind, target, operands);
                }
                return wraps(target) ? CompoundModel.lifted(target, operands) : PathCall.make(target, operands);
            }
        }.each(arguments);
    }

    @Override
    public Kind beforeReal(Target target, Object source, Object options, Kind kind) {
        return onlyReads(source, options) ? kind : Kind.UNKNOWN;
    }
}
