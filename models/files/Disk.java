package vlift.runtime.models.files;

import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Overlay;
import vlift.runtime.heap.Reach;
import vlift.runtime.heap.Records;
import vlift.runtime.jni.Native;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;

/**
 * The paths that differ between configurations. Any other path is real in all of them, so a folder that some lack holds
 * nothing but such nodes.
 */
public final class Disk extends Overlay {
    /** Sorted, so that a folder comes before what it holds. */
    private static final TreeMap<String, Node> NODES = new TreeMap<>();
    /** What showing a version costs, in steps of lifted code. */
    private static final int STEPS_TO_SHOW = 200;

    private static Disk token = new Disk();

    private Disk() {
    }

    public static boolean isReal() {
        return NODES.isEmpty();
    }

    /** Whether the name of some file that is conditional starts so, or is an archive's. */
    public static boolean mayHold(String stem) {
        for (String path : NODES.keySet()) {
            if (path.startsWith(stem, path.lastIndexOf('/') + 1) || path.endsWith(".jar") || path.endsWith(".zip")) {
                return true;
            }
        }
        return false;
    }

    /** Whether the text, which may be null, names a regular file that all configurations have alike. */
    static boolean isRealFile(String text) {
        String path = text == null ? null : Names.canonical(text);
        return path != null && find(path) == null && new File(path).isFile();
    }

    static Node find(String path) {
        return NODES.get(path);
    }

    /** Makes sure that the runtime comes here before it lets other code at the files, and before an exit. */
    static void watch() {
        Records.setOverlay(token(), token());
        Reach.noteFiles(token());
    }

    /** The object that has the overlay. Real code that can reach it finds the files settled. */
    static Disk token() {
        Records.Entry entry = Records.find(token);
        if (entry != null && entry.isPinned()) {
            token = new Disk();
        }
        return token;
    }

    /** Null if the path cannot be conditional, as when something that we do not know of has it open. */
    static Node enter(String path) {
        Node node = NODES.get(path);
        if (node != null) {
            return node;
        }
        Version real = Names.mayBeConditional(path) ? Version.read(path, false) : null;
        List<Handle> handles = Handle.reallyOn(path);
        if (real == null || Native.timesOpen(path) != handles.size()) {
            return null;
        }
        node = enter(path, real);
        for (Handle handle : handles) {
            handle.attach(node);
        }
        return node;
    }

    static Node enter(String path, Version everywhere) {
        Node node = new Node(path, everywhere);
        NODES.put(path, node);
        watch();
        return node;
    }

    static Collection<Node> below(String folder) {
        String stem = folder.equals("/") ? "" : folder;
        return NODES.subMap(stem + '/', stem + (char) ('/' + 1)).values();
    }

    /** From the outermost in. */
    static List<Node> above(String path) {
        List<Node> folders = new ArrayList<>();
        for (int end = path.indexOf('/', 1); end > 0; end = path.indexOf('/', end + 1)) {
            Node node = NODES.get(path.substring(0, end));
            if (node != null) {
                folders.add(node);
            }
        }
        return folders;
    }

    /** Its folders must be shown already. */
    static void show(Node node, Version version) {
        if (node.shown == version) {
            return;
        }
        if (node.shown.isFolder() && !version.isFolder()) {
            for (Node inner : below(node.path)) {
                show(inner, Version.ABSENT);
            }
        }
        if (!Native.putFile(node.path, version.mode, version.bytes, version.length, version.time)) {
            throw Live.stop("a version of " + node.path + " could not be written");
        }
        node.shown = version;
        Run.budget().charge(STEPS_TO_SHOW);
    }

    /** After a call: a node on which all agree again, and that no handle uses, becomes real. */
    static void commit(Node node) {
        node.versions.commit();
        if (NODES.get(node.path) != node || !(node.versions.everywhere() instanceof Version version)
                || Handle.anyOn(node)) {
            return;
        }
        for (Node folder : version == Version.ABSENT ? List.<Node>of() : above(node.path)) {
            folder.versions.commit();
            show(folder, folder.shown.isFolder() ? folder.shown : anyOf(folder.versions.everywhere()));
        }
        show(node, version);
        NODES.remove(node.path);
    }

    private static Version anyOf(Object versions) {
        return (Version) (versions instanceof Choice choice ? choice.values[0] : versions);
    }

    /** Narrows until all live configurations have the same files, and makes those real. */
    static void settleAll(String cause) {
        Reach.settleFiles(cause);
    }

    @Override
    public void settle(Object object, Context domain, String cause) {
        for (Node node : NODES.values()) {
            node.versions.commit();
        }
        for (Node node : NODES.values()) {
            show(node, (Version) node.versions.settle(cause));
        }
        Handle.settleAttached(cause);
        NODES.clear();
        ExitDeletions.settle(cause);
    }

    @Override
    public void beforeExit() {
        ExitDeletions.run();
        for (Node node : NODES.values()) {
            Choice versions = Choice.alternatives(node.versions.here());
            for (int i = 0; i < versions.values.length; i++) {
                report(versions.conditions[i], node.path, (Version) versions.values[i]);
            }
        }
    }

    private static void report(Context context, String path, Version version) {
        synchronized (Run.LOCK) {
            if (!Native.reportFile(context.and(Strand.context()).node(), path, version.mode, version.bytes,
                    version.length, version.time)) {
                throw Live.stop("a version of " + path + " could not be saved");
            }
        }
    }
}
