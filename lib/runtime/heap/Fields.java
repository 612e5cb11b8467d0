package vlift.runtime.heap;

import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.contexts.Bitsets;
import vlift.runtime.contexts.Context;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Fork;
import vlift.runtime.values.Gathering;
import vlift.runtime.values.Text;

/** Reads and writes a field of an object that may itself be conditional. */
public final class Fields {
    /** From this many alternatives on, an object is likely a singleton that whichever option came first has made. */
    private static final int MANY_OWNERS = 8;

    private Fields() {
    }

    @DontInline
    public static Object get(Object owner, Slot slot) {
        Object object = Choice.here(owner);
        if (!(object instanceof Choice choice)) {
            return object == null ? Strand.raise(new NullPointerException()) : Shadows.read(object, slot);
        }
        if (areMany(choice, slot)) {
            return gather(choice, slot);
        }
        Fork fork = new Fork(choice);
        while (fork.next()) {
            fork.yields(get(fork.value(), slot));
        }
        return fork.join();
    }

    @DontInline
    public static void put(Object owner, Slot slot, Object value) {
        Object object = Choice.here(owner);
        if (object instanceof Choice choice) {
            Context writers = areMany(choice, slot) && !(value instanceof Choice) ? Strand.context() : null;
            Fork fork = new Fork(choice);
            while (fork.next()) {
                if (writers == null || !Shadows.writeWidely(fork.value(), slot, value, writers)) {
                    put(fork.value(), slot, value);
                }
                fork.yields(null);
            }
            fork.join();
        } else {
            Shadows.write(object, slot, value);
        }
    }

    /** Whether these are many objects of the program, with conditions that are dear to combine. */
    private static boolean areMany(Choice owners, Slot slot) {
        boolean many = owners.values.length >= MANY_OWNERS && !Bitsets.inUse() && !slot.platform
                && !Strand.isSpeculating();
        for (int i = 0; many && i < owners.values.length; i++) {
            many = owners.values[i] != null;
        }
        return many;
    }

    private static Object gather(Choice owners, Slot slot) {
        Gathering values = new Gathering();
        for (int i = 0; i < owners.values.length; i++) {
            Object value = Shadows.read(owners.values[i], slot);
            if (value instanceof Choice choice && !(value instanceof Text)) {
                for (int k = 0; k < choice.values.length; k++) {
                    values.add(owners.conditions[i], choice.conditions[k], choice.values[k]);
                }
            } else {
                values.add(owners.conditions[i], Context.ALL, value);
            }
        }
        return values.merged().result();
    }
}
