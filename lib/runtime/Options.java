package vlift.runtime;

import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Slot;
import vlift.runtime.heap.Statics;
import vlift.runtime.jni.Native;
import vlift.runtime.state.Run;
import vlift.runtime.symbols.Members;
import vlift.runtime.values.Option;
import vlift.runtime.values.OptionValues;
import vlift.runtime.values.Prim;

/** Gives the fields that are options their conditional values. */
public final class Options {
    private Options() {
    }

    /** Sets the static options of serializable classes, to which emit adds no initialiser for that. */
    static void bindSerializable() {
        String last = null;
        for (Option option : OptionValues.all()) {
            if (option.kind() == OptionValues.FIELD && !option.owner().equals(last)) {
                last = option.owner();
                bindIfSerializable(last);
            }
        }
    }

    private static void bindIfSerializable(String name) {
        try {
            Class<?> owner = Members.load(name);
            boolean simple = java.io.Serializable.class.isAssignableFrom(owner);
            for (Option option : OptionValues.all()) {
                simple &= option.kind() != OptionValues.FIELD || !option.owner().equals(name)
                        || option.descriptor().length() == 1 || option.descriptor().equals("Ljava/lang/String;");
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
        for (Option option : OptionValues.all()) {
            if (option.kind() != OptionValues.FIELD || !option.owner().equals(name)) {
                continue;
            }
            Slot slot = Slot.resolve(owner, option.target(), option.descriptor());
            if (slot.isStatic != (instance == null)) {
                continue;
            }
            Object[] values = fieldValues(option);
            Object base = slot.isStatic ? owner : instance;
            Memory.put(base, slot.offset, slot.type, values[Native.startingValue(option.index())]);
            if (Run.isSingle()) {
                continue;
            }
            synchronized (Run.LOCK) {
                if (slot.isStatic) {
                    Statics.bind(slot, OptionValues.choice(option, values));
                } else {
                    Initialisation.demote();
                    Shadows.write(instance, slot, OptionValues.choice(option, values));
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
        Class<?> type = Members.load(descriptor.substring(1, descriptor.length() - 1));
        Memory.UNSAFE.ensureClassInitialized(type);
        return Shadows.read(type, Slot.named(type, name));
    }
}
