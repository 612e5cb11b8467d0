package vlift.runtime.models.files;

import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import vlift.runtime.contexts.Context;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Prim;

/** What File.deleteOnExit was asked, and where. The JDK learns of it only when the files are settled. */
final class ExitDeletions {
    private static final List<File> FILES = new ArrayList<>();
    private static final List<Context> CONDITIONS = new ArrayList<>();
    /** Only the first request for a name counts for the order. */
    private static final Map<File, Context> ASKED = new HashMap<>();

    private ExitDeletions() {
    }

    static void add(File file) {
        Context earlier = ASKED.getOrDefault(file, Context.NONE);
        FILES.add(file);
        CONDITIONS.add(Strand.context().without(earlier));
        ASKED.put(file, Strand.context().or(earlier));
        Disk.watch();
    }

    static void settle(String cause) {
        for (int i = 0; i < FILES.size(); i++) {
            Context asking = CONDITIONS.get(i).now();
            Cell isAsked = new Cell(Context.ALL, Choice.either(asking, Prim.ONE, asking.not(), Prim.ZERO));
            if (isAsked.settle(cause) == Prim.ONE) {
                FILES.get(i).deleteOnExit();
            }
        }
        FILES.clear();
        CONDITIONS.clear();
        ASKED.clear();
    }

    /** For the running context, the last first. Should that settle the files, the JDK does the rest. */
    static void run() {
        Context exiting = Strand.context();
        for (int i = FILES.size() - 1; i >= 0 && i < FILES.size(); i--) {
            Strand.runUnder(exiting.and(CONDITIONS.get(i)));
            if (!Strand.isOver()) {
                Dispatch.invoke(FILES.get(i), "delete", "()Z");
            }
        }
        Strand.runUnder(exiting.now());
    }
}
