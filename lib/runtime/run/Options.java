package vlift.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gives the options their conditional values: in fields, properties, the environment and the arguments. */
public final class Options {
    // As OptionKind in lib/base/option.h.
    static final char FIELD = '0';
    static final char PROPERTY = '1';
    static final char ENV = '2';
    static final char FLAG = '3';

    private static final List<Option> OPTIONS = new ArrayList<>();
    private static boolean real;

    private record Option(int index, char kind, String target, String owner, String descriptor, String[] values) {
    }

    private Options() {
    }

    static void load(String[][] rows) {
        for (String[] row : rows) {
            String[] values = Arrays.copyOfRange(row, 5, row.length);
            OPTIONS.add(new Option(OPTIONS.size(), row[0].charAt(0), row[2], row[3], row[4], values));
        }
    }

    /** Sets the static options of serializable classes, to which emit adds no initialiser for that. */
    static void bindSerializable() {
        String last = null;
        for (Option option : OPTIONS) {
            if (option.kind() == FIELD && !option.owner().equals(last)) {
                last = option.owner();
                bindIfSerializable(last);
            }
        }
    }

    private static void bindIfSerializable(String name) {
        try {
            Class<?> owner = Linker.load(name);
            boolean simple = java.io.Serializable.class.isAssignableFrom(owner);
            for (Option option : OPTIONS) {
                simple &= option.kind() != FIELD || !option.owner().equals(name) || option.descriptor().length() == 1
                        || option.descriptor().equals("Ljava/lang/String;");
            }
            if (simple) {
                bindStatic(owner);
            }
        } catch (LinkageError e) {
            // The program will get the same error, if it ever uses the class.
        }
    }

    /** Called first thing by the initialiser of a class with static option fields. */
    public static void bindStatic(Class<?> owner) {
        bind(null, owner);
    }

    /** Called after super() by the constructors of a class with option fields; for statics, with null. */
    public static void bind(Object instance, Class<?> owner) {
        String name = owner.getName().replace('.', '/');
        for (Option option : OPTIONS) {
            if (option.kind() != FIELD || !option.owner().equals(name)) {
                continue;
            }
            Slot slot = Linker.field(owner, option.target(), option.descriptor());
            if (slot.isStatic != (instance == null)) {
                continue;
            }
            Object[] values = fieldValues(option);
            Object base = slot.isStatic ? owner : instance;
            Memory.put(base, slot.offset, slot.type, values[Native.startingValue(option.index())]);
            if (Main.isSingle()) {
                continue;
            }
            synchronized (Run.LOCK) {
                if (slot.isStatic) {
                    Statics.bind(slot, choice(option, values));
                } else {
                    Initialisers.demote();
                    Shadows.write(instance, slot, choice(option, values));
                }
            }
        }
    }

    private static Object[] fieldValues(Option option) {
        Object[] values = new Object[option.values().length];
        for (int i = 0; i < values.length; i++) {
            String text = option.values()[i];
            values[i] = switch (option.descriptor()) {
                case "Z" -> Prim.of(text.equals("true"));
                case "I", "J", "S", "B" -> Prim.of(Long.parseLong(text));
                case "Ljava/lang/String;" -> text.intern();
                default -> enumConstant(option.descriptor(), text);
            };
        }
        return values;
    }

    private static Object enumConstant(String descriptor, String name) {
        Class<?> type = Linker.load(descriptor.substring(1, descriptor.length() - 1));
        Memory.UNSAFE.ensureClassInitialized(type);
        return Shadows.read(type, Slot.named(type, name));
    }

    private static Context where(Option option, int value) {
        synchronized (Run.LOCK) {
            return Context.of(Native.optionIs(option.index(), value));
        }
    }

    private static Object choice(Option option, Object[] values) {
        Merge merge = new Merge();
        for (int i = 0; i < values.length; i++) {
            merge.add(where(option, i), values[i]);
        }
        return merge.result();
    }

    /** The value of a property or environment option; null if there is none, or the real one now serves. */
    static Object lookUp(char kind, Object name) {
        for (Option option : OPTIONS) {
            if (!real && option.kind() == kind && option.target().equals(name)) {
                return choice(option, option.values());
            }
        }
        return null;
    }

    /** Narrows until the JVM's real properties and environment are those of the running context. */
    static void makeReal(String cause) {
        if (real) {
            return;
        }
        real = true;
        for (Option option : OPTIONS) {
            if (option.kind() == PROPERTY) {
                Live.keep(Run.context, cause);
                System.setProperty(option.target(), (String) Live.decide(choice(option, option.values()), cause));
            } else if (option.kind() == ENV) {
                Context started = where(option, Native.startingValue(option.index()));
                if (Run.context.and(started) == Context.NONE) {
                    throw Live.stop(cause);
                }
                Live.keep(started, cause);
            }
        }
    }

    /** The program's arguments after the flags that are on: an array for each length. */
    static Object arguments(String[] given) {
        Object count = Prim.ZERO;
        List<Object> positions = new ArrayList<>();
        List<String> flags = new ArrayList<>();
        for (Option option : OPTIONS) {
            if (option.kind() == FLAG) {
                Object on = Choice.lazilyHere(choice(option, new Object[] {Prim.ZERO, Prim.ONE}));
                Context where = Choice.where(on);
                positions.add(Choice.either(where, count, where.not(), Prim.of(-1)));
                flags.add(option.target());
                count = Arithmetic.add(count, on);
            }
        }
        return flags.isEmpty() ? given : new Arguments(given, flags, positions).each(count);
    }

    private static final class Arguments extends Step {
        private final String[] given;
        private final List<String> flags;
        private final List<Object> positions;

        Arguments(String[] given, List<String> flags, List<Object> positions) {
            this.given = given;
            this.flags = flags;
            this.positions = positions;
        }

        @Override
        Object apply(Object[] operands) {
            int count = Prim.asInt(operands[0]);
            String[] arguments = new String[count + given.length];
            System.arraycopy(given, 0, arguments, count, given.length);
            Records.born(arguments);
            Context context = Run.context;
            for (int flag = 0; flag < flags.size(); flag++) {
                for (int at = 0; at < count; at++) {
                    Run.context = Tests.equal(positions.get(flag), Prim.of(at));
                    if (!Run.isOver()) {
                        Shadows.writeElement(arguments, at, flags.get(flag));
                    }
                    Run.context = context;
                }
            }
            return arguments;
        }
    }
}
