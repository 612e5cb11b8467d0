package vlift.runtime;

import java.lang.reflect.Modifier;
import java.util.Arrays;

import jdk.internal.vm.annotation.Hidden;

/** One run: starts the program under the driver's plan. Its frames are hidden from stack traces. */
public final class Main {
    private static final String ARGUMENTS = "([Ljava/lang/String;)V";
    private static String folder;
    private static boolean single;

    private Main() {
    }

    @Hidden
    public static void main(String[] words) throws Throwable {
        String valid = start();
        System.setProperty("sun.java.command", String.join(" ", words));
        Class<?> program = load(words[0]);
        Options.bindSerializable();
        Target entry = entryOf(program);
        if (valid != null) {
            keepValid(valid, program);
        }
        Object arguments = Options.arguments(Arrays.copyOfRange(words, 1, words.length));
        Object[] operands = entry.types.length > (entry.isStatic ? 0 : 1) ? new Object[] {arguments} : new Object[0];
        Initialisers.use(program);
        if (!entry.isStatic && !Run.isOver()) {
            Target constructor = Linker.exact(program, "<init>", "()V").asNew();
            operands = Calls.prepend(Calls.call(constructor, new Object[0]), operands);
        }
        if (!Run.isOver()) {
            if (Run.sharing && (arguments instanceof Choice || Tracer.wantsLifted())) {
                Calls.call(entry, operands);
            } else {
                Handover.collect(Invoker.invoke(entry, operands));
            }
        }
        Ending.finish();
    }

    /** Whether the run had one configuration from its start, on classes without guards. */
    static boolean isSingle() {
        return single;
    }

    private static String start() {
        System.load(take("lib") + "/libvlift.so");
        Native.openUnsafe();
        String rules = take("barrier");
        for (String file : rules == null ? new String[0] : rules.split(":")) {
            Native.addRules(file);
        }
        folder = take("run");
        Options.load(Native.open(folder));
        Bitsets.start();
        String mode = take("mode");
        single = mode.equals("single");
        Run.sharing = mode.equals("shared");
        Run.watching = !single;
        ClassPath.install(take("classpath"));
        Tracer.start(take("trace"), take("traced"), take("check") != null);
        String timeout = take("timeout");
        if (Run.sharing) {
            Threads.start(timeout);
            ConsoleModel.start();
            SparseModel.start();
            Reach.pin(System.in, "standard input");
            Budget.start(take("budget"));
            Diagrams.start(take("nodes"));
        }
        return take("valid");
    }

    /** The program must not see the driver's properties. */
    private static String take(String name) {
        return System.clearProperty("vlift.".concat(name));
    }

    /** Ends as the JVM's launcher does when it cannot start a program. */
    private static <T> T refuse(String reason, Throwable cause) {
        System.err.println("Error: " + reason + (cause == null ? "" : "\nCaused by: " + cause));
        System.exit(1);
        return null;
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name.replace('/', '.'), false, ClassLoader.getSystemClassLoader());
        } catch (ClassNotFoundException | NoClassDefFoundError e) {
            return refuse("Could not find or load main class " + name, e);
        }
    }

    private static Target entryOf(Class<?> program) {
        boolean flexible = Runtime.version().feature() >= 25;
        for (String descriptor : flexible ? new String[] {ARGUMENTS, "()V"} : new String[] {ARGUMENTS}) {
            Target entry = Linker.find(program, "main", descriptor);
            if (entry != null && (flexible || entry.isStatic && Modifier.isPublic(entry.modifiers))) {
                return entry;
            }
        }
        try {
            program.getMethods();
        } catch (LinkageError e) {
            return refuse("Unable to initialize main class " + program.getName(), e);
        }
        return refuse("Main method not found in class " + program.getName(), null);
    }

    private static void keepValid(String name, Class<?> program) {
        int dot = name.lastIndexOf('.');
        Target test = dot < 0 ? null : Linker.find(Linker.load(name.substring(0, dot)),
                name.substring(dot + 1), "()Z");
        if (test == null || !test.isStatic) {
            System.err.println("vlift: --valid " + name + ": no such static boolean method without parameters");
            // Without a journal, the driver takes this for a failure to start.
            new java.io.File(folder, "journal").delete();
            Runtime.getRuntime().halt(2);
        }
        Object verdict = Calls.call(test, new Object[0]);
        Context invalid = Run.isOver() ? Context.NONE : Run.context.without(Choice.where(verdict));
        if (invalid != Context.NONE) {
            Live.invalid(invalid);
        }
        if (invalid == Context.ALL) {
            Runtime.getRuntime().halt(0);
        }
    }
}
