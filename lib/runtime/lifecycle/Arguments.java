package vlift.runtime.lifecycle;

import java.util.ArrayList;
import java.util.List;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Shadows;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Numbers;
import vlift.runtime.values.Option;
import vlift.runtime.values.OptionValues;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Relations;
import vlift.runtime.values.Step;

/** The program's arguments after the flags that are on: an array for each length. */
public final class Arguments extends Step {
    private final String[] given;
    private final List<String> flags;
    private final List<Object> positions;

    private Arguments(String[] given, List<String> flags, List<Object> positions) {
        this.given = given;
        this.flags = flags;
        this.positions = positions;
    }

    public static Object of(String[] given) {
        Object count = Prim.ZERO;
        List<Object> positions = new ArrayList<>();
        List<String> flags = new ArrayList<>();
        for (Option option : OptionValues.all()) {
            if (option.kind() == OptionValues.FLAG) {
                Object on = Choice.lazilyHere(OptionValues.choice(option, new Object[] {Prim.ZERO, Prim.ONE}));
                Context where =  Choice.where(on);
                positions.add(Choice.either(where, count, where.not(), Prim.of(-1)));
                flags.add(option.target());
                count = Numbers.add(count, on);
            }
        }
        return flags.isEmpty() ? given : new Arguments(given, flags, positions).each(count);
    }

    @Override
    public Object apply(Object[] operands) {
        int count = Prim.asInt(operands[0]);
        String[] arguments = new String[count + given.length];
        System.arraycopy(given, 0, arguments, count, given.length);
        Records.born(arguments);
        Context context = Strand.context();
        for (int flag = 0; flag < flags.size(); flag++) {
            for (int at = 0; at < count; at++) {
                Strand.runUnder(Relations.equal(positions.get(flag), Prim.of(at)));
                if (!Strand.isOver()) {
                    Shadows.writeElement(arguments, at, flags.get(flag));
                }
                Strand.runUnder(context);
            }
        }
        return arguments;
    }
}
