package vlift.runtime;

import java.lang.reflect.Modifier;
import java.util.Arrays;
import jdk.internal.vm.annotation.Hidden;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.frames.ClassUse;
import vlift.runtime.frames.Outcomes;
import vlift.runtime.lifecycle.Arguments;
import vlift.runtime.lifecycle.Ending;
import vlift.runtime.lifecycle.Startup;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Linker;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Operands;

/** One run: starts the program under the driver's plan. Its frames are hidden from stack traces. */
public final class Main {
    private static final String ARGUMENTS = "([Ljava/lang/String;)V";

    private Main() {
    }

    @Hidden
    public static void main(String[] words) throws Throwable {
        new Prim.Maker().install();
        Startup.start();
        System.setProperty("sun.java.command", String.join(" ", words));
        Class<?> program = load(words[0]);
        Options.bindSerializable();
        Target entry = entryOf(program);
        Startup.keepValid();
        Object arguments = Arguments.of(Arrays.copyOfRange(words, 1, words.length));
        Object[] operands = entry.types.length > (entry.isStatic ? 0 : 1) ? new Object[] {arguments} : new Object[0];
        ClassUse.initialise(program);
        if (!entry.isStatic && !Strand.isOver()) {
            Target constructor = Linker.exact(program, "<init>", "()V").asNew();
            operands = Operands.prepend(Dispatch.call(constructor, new Object[0]), operands);
        }
        if (!Strand.isOver()) {
            if (Run.isSharing() && (arguments instanceof Choice || Run.isTraced())) {
                Dispatch.call(entry, operands);
            } else {
                Outcomes.collect(Invoker.invoke(entry, operands));
            }
        }
        Ending.finish();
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
}
