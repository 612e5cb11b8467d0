import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/**
 * Prints each member of the JDK that the jars use and the running JDK lacks: those in their instructions, and those
 * whose names they give to the runtime's look-ups. The last line has the number of uses.
 */
public final class InternalsCheck {
    /** The places of a look-up's class, name and descriptor among its arguments; -1 for none. */
    private static final Map<String, List<Integer>> LOOK_UPS = Map.of(
            "Members.load", List.of(0, -1, -1), "Memory.field", List.of(1, 2, -1), "Slot.named", List.of(0, 1, -1),
            "Unsafe.objectFieldOffset", List.of(0, 1, -1), "Linker.exact", List.of(0, 1, 2),
            "Native.methodId", List.of(0, 1, 2), "Dispatch.invokeStatic", List.of(0, 1, 2),
            "Dispatch.invoke", List.of(-1, 1, 2));

    private static final Map<String, ClassNode> JDK = new HashMap<>();
    private static final List<Call> CALLS = new ArrayList<>();
    private static final Set<String> USED = new TreeSet<>();
    private static final Set<String> MISSING = new TreeSet<>();

    private record Call(ClassNode type, MethodNode method, Frame<SourceValue>[] frames, MethodInsnNode insn) {
        SourceValue argument(MethodInsnNode call, int place) {
            Frame<SourceValue> frame = frames[method.instructions.indexOf(call)];
            int count = Type.getArgumentTypes(call.desc).length;
            return place < 0 || place >= count || frame == null ? null
                    : frame.getStack(frame.getStackSize() - count + place);
        }

        /** The texts and class names that a value can be. Parameters come from the caller, if there is one. */
        List<String> constants(SourceValue value, Call caller) {
            List<String> found = new ArrayList<>();
            for (AbstractInsnNode source : value == null ? Set.<AbstractInsnNode>of() : value.insns) {
                if (source instanceof LdcInsnNode load) {
                    found.add(load.cst instanceof Type named ? named.getInternalName() : load.cst.toString());
                } else if (source instanceof MethodInsnNode call && call.name.equals("load")) {
                    found.addAll(constants(argument(call, 0), caller));
                } else if (source instanceof VarInsnNode local && source.getOpcode() == Opcodes.ALOAD) {
                    SourceValue stored = frames[method.instructions.indexOf(local)].getLocal(local.var);
                    int place = local.var - ((method.access & Opcodes.ACC_STATIC) == 0 ? 1 : 0);
                    found.addAll(!stored.insns.isEmpty() || caller == null ? constants(stored, caller)
                            : caller.constants(caller.argument(caller.insn, place), null));
                } else if (source.getOpcode() == Opcodes.ASTORE) {
                    Frame<SourceValue> frame = frames[method.instructions.indexOf(source)];
                    found.addAll(constants(frame.getStack(frame.getStackSize() - 1), caller));
                }
            }
            return found;
        }
    }

    private InternalsCheck() {
    }

    public static void main(String[] jars) throws IOException, AnalyzerException {
        FileSystem image = FileSystems.getFileSystem(URI.create("jrt:/"));
        for (String module : List.of("java.base", "java.instrument")) {
            read(image.getPath("/modules", module), true).forEach(type -> JDK.put(type.name, type));
        }
        for (String jar : jars) {
            try (FileSystem files = FileSystems.newFileSystem(Path.of(jar))) {
                for (ClassNode type : read(files.getPath("/"), false)) {
                    scan(type);
                }
            }
        }
        for (Call call : CALLS) {
            List<Integer> places = LOOK_UPS.get(call.insn.owner.replaceAll(".*/", "") + "." + call.insn.name);
            if (places != null) {
                checkLookUp(call, places, null);
                CALLS.stream().filter(caller -> caller.insn.owner.equals(call.type.name)
                        && caller.insn.name.equals(call.method.name) && caller.insn.desc.equals(call.method.desc))
                        .forEach(caller -> checkLookUp(call, places, caller));
            }
        }
        MISSING.forEach(System.out::println);
        System.out.println(USED.size());
    }

    private static List<ClassNode> read(Path root, boolean outlines) throws IOException {
        List<ClassNode> types = new ArrayList<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
                byte[] bytes = Files.readAllBytes(file);
                bytes[7] = Opcodes.V17; // ASM refuses a version that is newer than itself
                types.add(new ClassNode());
                new ClassReader(bytes).accept(types.get(types.size() - 1), outlines ? ClassReader.SKIP_CODE : 0);
            }
        }
        return types;
    }

    private static void scan(ClassNode type) throws AnalyzerException {
        for (MethodNode method : type.methods) {
            Frame<SourceValue>[] frames = new Analyzer<>(new SourceInterpreter()).analyze(type.name, method);
            for (AbstractInsnNode insn : method.instructions) {
                if (insn instanceof MethodInsnNode call) {
                    CALLS.add(new Call(type, method, frames, call));
                    checkDirect(call.owner, call.name, call.desc);
                } else if (insn instanceof FieldInsnNode field) {
                    checkDirect(field.owner, field.name, field.desc);
                }
            }
        }
    }

    private static void checkDirect(String owner, String name, String descriptor) {
        if (owner.startsWith("jdk/") || owner.startsWith("sun/")) {
            check(owner, name, descriptor);
        }
    }

    private static void checkLookUp(Call call, List<Integer> places, Call caller) {
        List<List<String>> parts = new ArrayList<>();
        for (int place : places) {
            List<String> constants = call.constants(call.argument(call.insn, place), caller);
            parts.add(constants.isEmpty() ? List.of("") : constants);
        }
        for (String owner : parts.get(0)) {
            for (String name : parts.get(1)) {
                // Alternatives of a name and of a descriptor need not go together.
                check(owner, name, parts.get(1).size() * parts.get(2).size() == 1 ? parts.get(2).get(0) : "");
            }
        }
    }

    /** A part that is not known is empty, and then any will do. */
    private static void check(String owner, String name, String descriptor) {
        String use = (owner + " " + name + " " + descriptor).trim();
        if (owner.startsWith("vlift/") || owner.isEmpty() && name.isEmpty() || !USED.add(use)) {
            return;
        }
        boolean exists = owner.isEmpty() ? JDK.keySet().stream().anyMatch(each -> has(each, name, descriptor))
                : has(owner, name, descriptor);
        if (!exists) {
            MISSING.add(use);
        }
    }

    private static boolean has(String owner, String name, String descriptor) {
        ClassNode type = JDK.get(owner);
        return type != null && (name.isEmpty() || has(type.superName, name, descriptor)
                || type.methods.stream().anyMatch(each -> each.name.equals(name) && each.desc.startsWith(descriptor))
                || type.fields.stream().anyMatch(each -> each.name.equals(name) && each.desc.startsWith(descriptor)));
    }
}
