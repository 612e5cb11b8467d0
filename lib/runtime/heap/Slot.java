package vlift.runtime;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;

import jdk.internal.vm.annotation.Stable;

/** A field, as a place in its object; a static field's object is its class. */
final class Slot {
    @Stable
    final Class<?> owner;
    @Stable
    final Type ownerType;
    final String name;
    @Stable
    final long offset;
    @Stable
    final char type;
    /** The number that plain code knows it by, which other fields may share: see lib/emit/names.c. */
    @Stable
    final int key;
    @Stable
    final boolean isStatic;
    final boolean isFinal;
    final boolean isVolatile;
    /** Whether the JDK declares it, so that unguarded code reads it. */
    final boolean platform;
    /** Whether any object has had a shadow for it. */
    boolean shadowed;
    /** The entry that was last looked up for it; most shadowed fields belong to one hot object. */
    Records.Entry recent;
    /** The field's position in that entry. */
    int recentAt;

    Slot(Class<?> owner, String name, char type, int modifiers) {
        this.owner = owner;
        this.name = name;
        this.type = Prim.isReference(type) ? 'L' : type;
        offset = Memory.UNSAFE.objectFieldOffset(owner, name);
        key = Plain.key(name);
        isStatic = Modifier.isStatic(modifiers);
        isFinal = Modifier.isFinal(modifiers);
        isVolatile = Modifier.isVolatile(modifiers);
        ownerType = Type.of(owner);
        platform = !ownerType.lifted;
    }

    static Slot of(Field field) {
        char type = field.getType().descriptorString().charAt(0);
        return Type.of(field.getDeclaringClass()).slot(field.getName(), type, field.getModifiers());
    }

    /** A field that this very class declares; null if it has none of the name. */
    static Slot named(Class<?> owner, String name) {
        Type type = Type.of(owner);
        Slot known = type.knownSlot(name);
        if (known != null) {
            return known;
        }
        type.declared();
        return type.knownSlot(name);
    }
}
