package vlift.runtime;

import vlift.runtime.heap.Memory;
import vlift.runtime.heap.OptionFields;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Slot;
import vlift.runtime.jni.Native;
import vlift.runtime.state.Run;
import vlift.runtime.symbols.Members;
import vlift.runtime.values.Narrowing;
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

    /** A primitive, a box or a String: no enum. */
    private static boolean isSimple(String descriptor) {
        return descriptor.length() == 1 || descriptor.startsWith("Ljava/lang/") && descriptor.indexOf('$') < 0
                && descriptor.lastIndexOf('/') == "Ljava/lang".length();
    }

    private static void bindIfSerializable(String name) {
        try {
            Class<?> owner = Members.load(name);
            boolean simple = java.io.Serializable.class.isAssignableFrom(owner);
            for (Option option : OptionValues.all()) {
                simple &= option.kind() != OptionValues.FIELD || !option.owner().equals(name)
                        || isSimple(option.descriptor());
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
        if (OptionValues.all().isEmpty()) {
            throw new IllegalStateException("vlift: " + owner + " declares an option, and an agent uses it too early");
        }
        String name = owner.getName().replace('.', '/');
        for (Option option : OptionValues.all()) {
            if (option.kind() != OptionValues.FIELD || !option.owner().equals(name)) {
                continue;
            }
            Slot slot = Slot.resolve(owner, option.target(), option.descriptor());
            if (slot.isStatic != (instance == null)) {
                continue;
            }
            OptionValues.noteRead(option);
            Object[] values = fieldValues(option, owner.getClassLoader());
            Object base = slot.isStatic ? owner : instance;
            Memory.put(base, slot.offset, slot.type, values[Native.startingValue(option.index())]);
            if (Run.isSingle()) {
                continue;
            }
            synchronized (Run.LOCK) {
                if (slot.platform) {
                    Object value = Narrowing.decide(OptionValues.choice(option, values), owner + " has no guards");
                    Memory.put(base, slot.offset, slot.type, value);
                } else {
                    OptionFields.bind(instance, slot, option, OptionValues.choice(option, values));
                }
            }
        }
    }

    private static Object[] fieldValues(Option option, ClassLoader loader) {
        Object[] values = new Object[option.values().length];
        for (int i = 0; i < values.length; i++) {
            String text = option.values()[i];
            values[i] = switch (option.descriptor()) {
                case "Z" -> Prim.of(text.equals("true"));
                case "I", "J", "S", "B" -> Prim.of(Long.parseLong(text));
                case "F" -> Prim.of(Float.parseFloat(text));
                case "D" -> Prim.of(Double.parseDouble(text));
                case "Ljava/lang/Boolean;" -> Boolean.valueOf(text);
                case "Ljava/lang/Byte;" -> Byte.valueOf(text);
                case "Ljava/lang/Short;" -> Short.valueOf(text);
                case "Ljava/lang/Integer;" -> Integer.valueOf(text);
                case "Ljava/lang/Long;" -> Long.valueOf(text);
                case "Ljava/lang/Float;" -> Float.valueOf(text);
                case "Ljava/lang/Double;" -> Double.valueOf(text);
                case "Ljava/lang/String;" -> text.intern();
                default -> enumConstant(Members.typeOf(option.descriptor(), loader), text);
            };
        }
        return values;
    }

    private static Object enumConstant(Class<?> type, String name) {
        Memory.UNSAFE.ensureClassInitialized(type);
        return Shadows.read(type, Slot.named(type, name));
    }
}
