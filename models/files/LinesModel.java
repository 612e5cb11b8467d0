package vlift.runtime.models.files;

import java.nio.file.Files;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Strand;

/** Files.lines by way of a reader. The JDK's other way maps the file, which serves only to split it. */
final class LinesModel implements Model {
    @Override
    public Object call(Target target, Object[] arguments) {
        Object reader = Dispatch.invokeStatic(Files.class, "newBufferedReader",
                "(Ljava/nio/file/Path;Ljava/nio/charset/Charset;)Ljava/io/BufferedReader;", arguments);
        return Strand.isOver() ? null : Dispatch.invokeStatic(Files.class, "createBufferedReaderLinesStream",
                "(Ljava/io/BufferedReader;)Ljava/util/stream/Stream;", new Object[] {reader});
    }
}
