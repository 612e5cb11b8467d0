package vlift.runtime.models.files;

import java.io.File;
import java.nio.file.LinkOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import vlift.runtime.barrier.Barrier;
import vlift.runtime.barrier.Footprint;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Records;
import vlift.runtime.jni.Native;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Step;

/**
 * A call that names files. For each state that they have in the running context, that state is put on the disk, the
 * real method runs, and what it changed is read back. So results and exceptions are the JDK's own.
 */
final class PathCall extends Step {
    private final Target target;
    private final Use use;
    private final Set<Node> touched = new LinkedHashSet<>();

    /** What a method does with the files that it names. */
    private enum Use {
        LOOKS(false, false), LISTS(false, false), READS(true, false), OPENS(false, true), MAKES(false, true),
        MAKES_FOLDERS(false, true), MAKES_TEMPORARY(false, true), DELETES(false, true), WRITES(true, true),
        COPIES(true, true), MOVES(true, true);

        /** Whether the bytes matter, and not only what kind of thing is there. */
        final boolean withBytes;
        final boolean changes;

        Use(boolean withBytes, boolean changes) {
            this.withBytes = withBytes;
            this.changes = changes;
        }

        static Use of(String method) {
            return switch (method) {
                case "length", "size", "lastModified", "getLastModifiedTime", "readAttributes", "readAllBytes",
                        "readString", "readAllLines" -> READS;
                case "list", "listFiles", "entriesOf" -> LISTS;
                case "<init>", "open", "newInputStream", "newOutputStream", "newByteChannel" -> OPENS;
                case "mkdir", "createDirectory", "createNewFile", "createFile" -> MAKES;
                case "mkdirs", "createDirectories" -> MAKES_FOLDERS;
                case "createTempFile", "createTempDirectory" -> MAKES_TEMPORARY;
                case "delete", "deleteIfExists" -> DELETES;
                case "write", "writeString", "setReadable", "setWritable", "setExecutable" -> WRITES;
                case "copy" -> COPIES;
                case "move", "renameTo" -> MOVES;
                default -> LOOKS;
            };
        }

        boolean removes() {
            return this == DELETES || this == COPIES || this == MOVES;
        }
    }

    private PathCall(Target target) {
        this.target = target;
        use = Use.of(target.name);
    }

    static Object make(Target target, Object[] arguments) {
        Initialisation.demote();
        PathCall call = new PathCall(target);
        Object result = call.each(arguments);
        for (Node node : call.touched) {
            node.versions.commit();
        }
        for (Node node : call.touched) {
            Disk.commit(node);
        }
        return result;
    }

    @Override
    public Object apply(Object[] operands) {
        Footprint footprint = Footprint.of(target, operands, Kind.PURE);
        List<String> paths = target.isSuperCall || footprint.isOpen() ? null : pathsIn(operands);
        if (paths == null) {
            return decline(operands);
        }
        if (footprint.undecided() != null) {
            return eachVariant(footprint.undecided(), operands);
        }
        // Without its rights, a version could not be read back.
        if (!hasPlainOptions(operands) || target.name.startsWith("set") && operands[1] == Prim.ZERO) {
            return decline(operands);
        }
        boolean changes = use.changes && (use != Use.OPENS || opensToWrite(operands));
        if (nodesFor(paths).isEmpty() && (!changes || !Strand.isPartial())) {
            return changes ? change(operands) : Barrier.callAs(Kind.PURE, target, operands);
        }
        List<Node> changed = changes ? enterAll(paths, operands) : List.of();
        if (changed == null) {
            return decline(operands);
        }
        Set<Node> nodes = nodesFor(paths);
        for (Node node : nodes) {
            // Whatever opens a locked file ends the lock when it closes it.
            if (use != Use.LOOKS && use != Use.LISTS && Handle.anyLockedOn(node)) {
                return decline(operands);
            }
            Choice undecided = node.undecided(use.withBytes && paths.contains(node.path));
            if (undecided != null) {
                return eachVariant(undecided, operands);
            }
        }
        for (Node node : changed) {
            if (use.removes() && Handle.anyOpenOn(node) || use == Use.MOVES && node.sample().isFolder()) {
                return decline(operands);
            }
        }
        for (Node node : nodes) {
            Disk.show(node, node.sample());
        }
        return use.changes ? callAndReadBack(operands, changed, paths.get(0))
                : Barrier.callAs(Kind.PURE, target, operands);
    }

    private Object decline(Object[] operands) {
        return target.rule.kind == Kind.OBSERVES ? Barrier.callAs(Kind.OBSERVES, target, operands)
                : Foreign.call(target, operands);
    }

    /** Null if one is no plain name of a real file. */
    private List<String> pathsIn(Object[] operands) {
        Object[] named = use == Use.MAKES_TEMPORARY ? new Object[] {temporaryFolder(operands)}
                : Arrays.copyOf(operands, use == Use.COPIES || use == Use.MOVES ? 2 : 1);
        List<String> paths = new ArrayList<>();
        for (Object operand : named) {
            String text = Names.textOf(operand);
            String path = text == null ? null : Names.canonical(text);
            if (path == null || use.removes() && Version.isLink(Native.fileStatus(text))) {
                return null;
            }
            paths.add(path);
        }
        return paths;
    }

    /** The JDK has its own idea of the default folder, which matters only if some path may be hidden. */
    private Object temporaryFolder(Object[] operands) {
        Object given = target.descriptor.startsWith("(Ljava/nio/file/Path;") ? operands[0]
                : target.descriptor.contains("Ljava/io/File;)") ? operands[2] : null;
        return given != null ? given : System.getProperty("java.io.tmpdir");
    }

    private static Collection<?> optionsIn(Object operand) {
        return operand instanceof Object[] array ? Arrays.asList(array)
                : operand instanceof Set<?> set ? set : List.of();
    }

    private boolean hasPlainOptions(Object[] operands) {
        for (Object operand : operands) {
            for (Object option : optionsIn(operand)) {
                boolean isStandard = option instanceof StandardOpenOption || option instanceof LinkOption;
                if (option == StandardOpenOption.DELETE_ON_CLOSE || use == Use.OPENS && !isStandard) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean opensToWrite(Object[] operands) {
        if (target.owner == java.io.RandomAccessFile.class) {
            return !"r".equals(operands[1]);
        }
        Collection<?> options = operands.length > 1 ? optionsIn(operands[1]) : List.of();
        return target.owner == java.io.FileOutputStream.class || target.name.equals("newOutputStream")
                || options.contains(StandardOpenOption.WRITE) || options.contains(StandardOpenOption.APPEND);
    }

    /** Those that the call can see, each after its folders. */
    private Set<Node> nodesFor(List<String> paths) {
        Set<Node> nodes = new LinkedHashSet<>();
        for (String path : paths) {
            nodes.addAll(Disk.above(path));
            if (Disk.find(path) != null) {
                nodes.add(Disk.find(path));
            }
            for (Node inner : use == Use.LISTS || use.removes() ? Disk.below(path) : List.<Node>of()) {
                if (use == Use.MOVES || inner.path.lastIndexOf('/') <= path.length()) {
                    nodes.add(inner);
                }
            }
        }
        return nodes;
    }

    /** The nodes of all that the call may change; null if some cannot have one. */
    private List<Node> enterAll(List<String> paths, Object[] operands) {
        List<String> names = new ArrayList<>(use == Use.COPIES ? paths.subList(1, 2) : paths);
        if (use == Use.MAKES_TEMPORARY) {
            return Names.mayBeConditional(new File(paths.get(0), "temporary").getPath()) && isPlainText(operands)
                    ? List.of() : null;
        }
        for (String folder = names.get(0); use == Use.MAKES_FOLDERS && folder != null;) {
            names.remove(folder);
            if (Disk.find(folder) != null || Native.fileStatus(folder) == null) {
                names.add(folder);
            }
            folder = new File(folder).getParent();
        }
        List<Node> nodes = new ArrayList<>();
        for (String name : names) {
            Node node = Disk.enter(name);
            if (node == null) {
                return null;
            }
            touched.add(node);
            nodes.add(node);
        }
        return nodes;
    }

    private static boolean isPlainText(Object[] operands) {
        for (Object operand : operands) {
            if (operand instanceof String text && Names.canonical("x" + text) == null) {
                return false;
            }
        }
        return true;
    }

    private Object change(Object[] operands) {
        Run.noteEffect();
        return Invoker.invoke(target, operands);
    }

    private Object callAndReadBack(Object[] operands, List<Node> changed, String path) {
        Context context = Strand.context();
        Object result = change(operands);
        for (Node node : changed) {
            if (use.withBytes || !node.shown.fits(Native.fileStatus(node.path))) {
                readBack(node, context);
            }
        }
        if (Strand.isOver()) {
            return null;
        }
        if (use == Use.MAKES_TEMPORARY) {
            Node node = Disk.enter(Names.canonical(result.toString()), Version.ABSENT);
            touched.add(node);
            readBack(node, context);
        } else if (use == Use.OPENS && !Handle.adoptNew(Records.born(result), Disk.find(path))) {
            throw Live.stop("a conditional file that " + target + " opened in an unknown way");
        }
        return result;
    }

    private static void readBack(Node node, Context context) {
        // It had one name when it became conditional, so any other is the undo journal's.
        node.shown = Version.read(node.path, true);
        if (node.shown == null) {
            throw Live.stop(node.path + " can no longer be conditional");
        }
        node.versions.set(context, node.shown);
    }
}
