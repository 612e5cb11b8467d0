package vlift.runtime.models;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import vlift.runtime.barrier.Barrier;
import vlift.runtime.barrier.Footprint;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.contexts.Context;
import vlift.runtime.dispatch.Concatenation;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Slot;
import vlift.runtime.jni.Native;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Linker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Fork;
import vlift.runtime.values.Narrowing;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Relations;
import vlift.runtime.values.Step;
import vlift.runtime.values.Text;

/**
 * Standard output and error. The real stream does the printing, piece by piece, and the journal says whose bytes
 * they are. Any other PrintStream runs lifted.
 */
final class ConsoleModel implements Model {
    @Override
    public Route route(Target target, Object stream, Object argument) {
        if (target.name.equals("<init>") || !Run.isConsole(stream)) {
            return Route.KIND;
        }
        boolean simple = target.types.length <= 2 && (argument == null || argument instanceof String);
        return simple && !Strand.isPartial() ? Route.DIRECT : Route.MODEL;
    }

    @Override
    public Kind beforeReal(Target target, Object stream, Object second, Kind kind) {
        return Run.isConsole(stream) ? Kind.BORROWS : kind;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        if (target.name.equals("<init>") || !Run.isConsole(arguments[0])) {
            return Barrier.callAs(Kind.LIFT, target, arguments);
        }
        Initialisation.demote();
        Run.noteEffect();
        PrintStream stream = (PrintStream) arguments[0];
        boolean takesText = target.name.startsWith("print") && !target.name.equals("printf")
                || target.name.equals("append") && arguments.length == 2;
        if (!takesText || target.descriptor.startsWith("([C")) {
            return callEach(target, arguments);
        }
        Object text = arguments.length == 1 ? "" : Concatenation.textOf(arguments[1], target.types[1]);
        if (!Strand.isOver() && target.name.equals("print") && target.descriptor.equals("(Ljava/lang/Object;)V")) {
            rejectNull(stream, text);
        }
        if (!Strand.isOver()) {
            List<Text.Piece> pieces = new ArrayList<>(Text.flatten(text, Strand.context()));
            if (target.name.equals("println")) {
                pieces.add(new Text.Piece(Strand.context(), System.lineSeparator()));
            }
            print(stream, pieces);
        }
        return target.result == 'V' ? null : stream;
    }

    /** Where a toString() gave null to print, the stream's own code throws. */
    private static void rejectNull(PrintStream stream, Object text) {
        Fork fork = new Fork();
        if (fork.enter(Relations.equal(text, null))) {
            Target write = Linker.exact(PrintStream.class, "write", "(Ljava/lang/String;)V");
            fork.yields(Invoker.invoke(write, new Object[] {stream, null}));
        }
        fork.join();
    }

    private static void print(PrintStream stream, List<Text.Piece> pieces) {
        Context context = Strand.context();
        StringBuilder run = new StringBuilder();
        for (int i = 0; i < pieces.size(); i++) {
            Context condition = pieces.get(i).condition().now();
            run.append((String) pieces.get(i).text());
            if (i + 1 < pieces.size() && pieces.get(i + 1).condition().now() == condition) {
                continue;
            }
            boolean halfCharacter = !run.isEmpty() && Character.isHighSurrogate(run.charAt(run.length() - 1));
            if (!run.isEmpty() && begin(stream, condition, halfCharacter)) {
                stream.print(run.toString());
                end(condition);
            }
            run.setLength(0);
        }
        Strand.runUnder(context.now());
    }

    /** Bytes left in a buffer would reach the next printer's configurations, so then all must agree on them. */
    private static boolean begin(PrintStream stream, Context condition, boolean leavesBytes) {
        if (condition.now() != Context.ALL && (leavesBytes || holdsBytes(stream))) {
            String cause = "output that waits in a buffer";
            if (Narrowing.decide(condition, Strand.context(), cause)) {
                Live.keep(Strand.context(), cause);
            }
        }
        if (condition.now() != Context.ALL && !condition.isEmpty()) {
            Native.outputFor(condition.now().node());
        }
        return !condition.isEmpty();
    }

    private static void end(Context condition) {
        if (condition.now() != Context.ALL) {
            Native.outputFor(Context.ALL.node());
        }
    }

    private static boolean holdsBytes(PrintStream stream) {
        Object buffer = Memory.field(stream, FilterOutputStream.class, "out");
        return buffer instanceof BufferedOutputStream
                && Shadows.read(buffer, Slot.named(BufferedOutputStream.class, "count")) != Prim.ZERO;
    }

    private static Object callEach(Target target, Object[] arguments) {
        if (target.name.equals("close")) {
            return Foreign.call(target, arguments);
        }
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                Object[] data = java.util.Arrays.copyOfRange(operands, 1, operands.length);
                Footprint footprint = Footprint.of(target, data, Kind.PURE);
                if (footprint.isOpen()) {
                    if (target.name.equals("printf") || target.name.equals("format")) {
                        return format(operands);
                    }
                    return target.name.equals("append") ? Barrier.callLifted(target, operands)
                            : Foreign.call(target, operands);
                }
                if (footprint.undecided() != null) {
                    return eachVariant(footprint.undecided(), operands);
                }
                Context context = Strand.context();
                begin((PrintStream) operands[0], context,
                        target.descriptor.equals("(I)V") && operands[1] != Prim.of('\n'));
                Object result = footprint.callOnce(target, operands);
                end(context);
                return result;
            }
        }.each(arguments);
    }

    /** printf with arguments that call back: a formatter of its own appends to the stream as it goes. */
    private static Object format(Object[] operands) {
        Object locale = operands.length == 4 ? operands[1] : Locale.getDefault(Locale.Category.FORMAT);
        Object formatter = Records.born(new java.util.Formatter((Appendable) operands[0], (Locale) locale));
        Target format = Linker.exact(java.util.Formatter.class, "format",
                "(Ljava/util/Locale;Ljava/lang/String;[Ljava/lang/Object;)Ljava/util/Formatter;");
        Barrier.callLifted(format,
                new Object[] {formatter, locale, operands[operands.length - 2], operands[operands.length - 1]});
        return operands[0];
    }
}
