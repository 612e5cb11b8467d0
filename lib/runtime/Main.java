package vlift.runtime;

import java.util.Arrays;
import jdk.internal.vm.annotation.Hidden;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.frames.ClassUse;
import vlift.runtime.frames.Outcomes;
import vlift.runtime.lifecycle.Arguments;
import vlift.runtime.lifecycle.Ending;
import vlift.runtime.lifecycle.Launch;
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
    private Main() {
    }

    @Hidden
    public static void main(String[] words) throws Throwable {
        new Prim.Maker().install();
        Startup.start();
        System.setProperty("sun.java.command", String.join(" ", words));
        Options.bindSerializable();
        Startup.startAgent();
        Class<?> program = Launch.mainClass(words[0]);
        Target entry = Launch.mainMethod(program);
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
}
