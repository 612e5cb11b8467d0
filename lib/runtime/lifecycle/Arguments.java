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

/** The program's arguments, with the values of --arg filled in, after the flags that are on: an array per length. */
public final class Arguments extends Step {
    /** As WORD_SEPARATOR in lib/base/option.h. */
    private static final String WORD_SEPARATOR = "\u001f";

    private final List<Object> given = new ArrayList<>();
    private final List<Object> flags = new ArrayList<>();
    private final List<Object> positions = new ArrayList<>();

    /** One argument that names options in braces. A value is not searched for further names. */
    private static final class Template extends Step {
        private final String word;
        private final List<String> names = new ArrayList<>();

        private Template(String word) {
            this.word = word;
        }

        static Object fill(String word) {
            Template template = new Template(word);
            List<Object> values = new ArrayList<>();
            for (Option option : OptionValues.all()) {
                if (option.kind() == OptionValues.ARGUMENT && word.contains("{" + option.name() + "}")) {
                    template.names.add("{" + option.name() + "}");
                    values.add(OptionValues.choice(option, option.values()));
                }
            }
            return values.isEmpty() ? word : template.each(values.toArray());
        }

        @Override
        public Object apply(Object[] values) {
            StringBuilder filled = new StringBuilder();
            int at = 0;
            while (at < word.length()) {
                int name = names.size() - 1;
                while (name >= 0 && !word.startsWith(names.get(name), at)) {
                    name--;
                }
                filled.append(name < 0 ? word.charAt(at) : values[name]);
                at += name < 0 ? 1 : names.get(name).length();
            }
            return filled.toString();
        }
    }

    private Arguments() {
    }

    public static Object of(String[] given) {
        Arguments arguments = new Arguments();
        Object count = Prim.ZERO;
        boolean varies = false;
        for (Option option : OptionValues.all()) {
            varies |= option.kind() == OptionValues.FLAG || option.kind() == OptionValues.ARGUMENT;
            if (option.kind() == OptionValues.FLAG) {
                count = arguments.addFlag(option, count);
            }
        }
        if (!varies) {
            return given;
        }
        for (String word : given) {
            arguments.given.add(Template.fill(word));
        }
        return arguments.each(count);
    }

    /** Gives how many words there are with it. */
    private Object addFlag(Option option, Object before) {
        Object on = Choice.lazilyHere(OptionValues.choice(option, new Object[] {Prim.ZERO, Prim.ONE}));
        Context where = Choice.where(on);
        Object count = before;
        for (String word : option.target().split(WORD_SEPARATOR, -1)) {
            positions.add(Choice.either(where, count, where.not(), Prim.of(-1)));
            flags.add(Template.fill(word));
            count = Numbers.add(count, on);
        }
        return count;
    }

    @Override
    public Object apply(Object[] operands) {
        int count = Prim.asInt(operands[0]);
        String[] arguments = new String[count + given.size()];
        Records.born(arguments);
        for (int i = 0; i < given.size(); i++) {
            if (given.get(i) instanceof String word) {
                arguments[count + i] = word;
            } else {
                Shadows.writeElement(arguments, count + i, given.get(i));
            }
        }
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
