import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Writes and compiles batches of CallGenerator's programs: java CallBatches CLAIMS FOLDER FIRST-SEED BATCHES SIZE.
 * A batch's main class takes a way to set the flags, `2`, `14` or `own`, and the seeds to run. With `own`, each
 * program has two options to itself, so that one which narrows the run does no harm to the others.
 */
final class CallBatches {
    private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
    /** One program that does not compile has the others compiled again. */
    private static final int COMPILED_TOGETHER = 50;
    private static final String MAIN = """
            public class Flags {
                static boolean %s;
                static boolean get(int i) { return new boolean[] {%1$s}[i]; }
                static boolean option(int i) throws Exception {
                    return Class.forName("Flags$Set" + i / 100).getDeclaredField("O" + i).getBoolean(null);
                }
                public static void main(String[] args) throws Exception {
                    for (int i = 1; i < args.length; i++) {
                        int first = args[0].equals("own") ? 2 * (Integer.parseInt(args[i]) - %d) : 0;
                        int count = args[0].equals("14") ? 14 : 2;
                        %s
                        System.out.println("== " + args[i]);
                        Class.forName("P" + args[i]).getDeclaredMethod("run").invoke(null);
                    }
                }
            """;

    private CallBatches() {
    }

    public static void main(String[] args) throws IOException {
        // The generator silences these, since some of its calls print.
        PrintStream out = System.out;
        PrintStream err = System.err;
        int size = Integer.parseInt(args[4]);
        CallGenerator generator = new CallGenerator(Path.of(args[0]), size * Integer.parseInt(args[3]));
        System.setErr(err);
        StandardJavaFileManager files = COMPILER.getStandardFileManager(null, null, null);
        for (int batch = 0; batch < Integer.parseInt(args[3]); batch++) {
            int first = Integer.parseInt(args[2]) + batch * size;
            Path folder = Files.createDirectories(Path.of(args[1], Integer.toString(first)));
            compile(List.of(Files.writeString(folder.resolve("Flags.java"), mainClass(first, size))), folder, files);
            List<Path> sources = new ArrayList<>();
            for (int seed = first; seed < first + size; seed++) {
                sources.add(Files.writeString(folder.resolve("P" + seed + ".java"), generator.program(seed)));
            }
            for (int i = 0; i < size; i += COMPILED_TOGETHER) {
                compile(sources.subList(i, Math.min(size, i + COMPILED_TOGETHER)), folder, files);
            }
        }
        out.println("the programs call " + generator.classesCalled() + " classes");
    }

    private static String mainClass(int first, int size) {
        List<String> flags = IntStream.range(0, CallGenerator.FLAGS).mapToObj(i -> "f" + i).toList();
        StringBuilder settings = new StringBuilder();
        for (int i = 0; i < flags.size(); i++) {
            settings.append("f%d = option(first + %1$d %% count); ".formatted(i));
        }
        StringBuilder text = new StringBuilder(MAIN.formatted(String.join(", ", flags), first, settings));
        for (int i = 0; i < Math.max(2 * size, flags.size() + 2); i++) {
            text.append(i % 100 > 0 ? "" : (i > 0 ? "}\n" : "") + "static class Set" + i / 100 + " {\n");
            text.append("@Conditional static boolean O%d = Boolean.getBoolean(\"O%1$d\");\n".formatted(i));
        }
        return text.append("}\n}\n").toString();
    }

    /** Leaves out the few programs in which erased types make a call ambiguous. */
    private static void compile(List<Path> given, Path folder, StandardJavaFileManager files) throws IOException {
        Path classes = Files.createDirectories(folder.resolve("classes"));
        List<String> flags = List.of("-nowarn", "-proc:none", "-d", classes.toString(), "-cp",
                classes + ":" + System.getProperty("java.class.path"));
        for (List<Path> sources = new ArrayList<>(given); !sources.isEmpty();) {
            DiagnosticCollector<JavaFileObject> problems = new DiagnosticCollector<>();
            if (COMPILER.getTask(null, files, problems, flags, null, files.getJavaFileObjectsFromPaths(sources))
                    .call()) {
                return;
            }
            List<Path> faulty = problems.getDiagnostics().stream()
                    .filter(problem -> problem.getKind() == Diagnostic.Kind.ERROR)
                    .map(problem -> files.asPath(problem.getSource())).toList();
            if (!sources.removeAll(faulty) || faulty.get(0).endsWith("Flags.java")) {
                throw new IllegalStateException(problems.getDiagnostics().toString());
            }
        }
    }
}
