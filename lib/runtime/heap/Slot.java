package vlift.runtime.heap;

import java.lang.invoke.MethodHandleInfo;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import jdk.internal.vm.annotation.Stable;
import vlift.runtime.jni.Native;
import vlift.runtime.state.Live;
import vlift.runtime.symbols.Members;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Option;
import vlift.runtime.values.Prim;

/** A field, as a place in its object; a static field's object is its class. */
public final class Slot {
    @Stable
    public final Class<?> owner;
    @Stable
    public final Type ownerType;
    public final String name;
    final String descriptor;
    /** Another field of its class with the same name. */
    final Slot namesake;
    @Stable
    public final long offset;
    @Stable
    public final char type;
    /** The number that plain code knows it by, which other fields may share: see lib/emit/code/names.c. */
    @Stable
    final int key;
    @Stable
    public final boolean isStatic;
    public final boolean isFinal;
    public final boolean isVolatile;
    /** Whether the JDK declares it, so that unguarded code reads it. */
    public final boolean platform;
    /** Whether any object has had a shadow for it. */
    boolean shadowed;
    /** Whether it has its value before any code of its class can see it; known once that has run on speculation. */
    boolean isConstant;
    /** The option that this field is, until the program first reads or assigns it in any object. */
    Option untouched;
    /** The entry that was last looked up for it; most shadowed fields belong to one hot object. */
    Records.Entry recent;
    /** The field's position in that entry. */
    int recentAt;
    /** Null until it has been the flag of a side. */
    Flag flag;
    /** A class in which it was found to be the only field with its key. */
    private Class<?> aloneIn;
    private final Slot[] alone = {this};
    /** What {@link #after} was last given, and what it made of that. */
    private Slot[] earlier;
    private Slot[] joined;

    Slot(Member field, String descriptor, Slot namesake) {
        this.descriptor = descriptor;
        this.namesake = namesake;
        int modifiers = field.getModifiers();
        owner = field.getDeclaringClass();
        name = field.getName();
        type = Prim.isReference(descriptor.charAt(0)) ? 'L' : descriptor.charAt(0);
        key = Traps.key(name);
        isStatic = Modifier.isStatic(modifiers);
        offset = !(field instanceof Field real) ? Native.fieldOffset(field, isStatic)
                : isStatic ? Memory.UNSAFE.staticFieldOffset(real) : Memory.UNSAFE.objectFieldOffset(real);
        isFinal = Modifier.isFinal(modifiers);
        isVolatile = Modifier.isVolatile(modifiers);
        ownerType = Type.of(owner);
        platform = !ownerType.lifted;
    }

    public static Slot of(Field field) {
        return Type.of(field.getDeclaringClass()).slot(field, field.getType().descriptorString());
    }

    /** A field that this very class declares; null if it has none of the name. */
    public static Slot named(Class<?> owner, String name) {
        Type type = Type.of(owner);
        Slot known = type.knownSlot(name);
        if (known != null) {
            return known;
        }
        type.declared();
        return type.knownSlot(name);
    }

    /** By its text in lifted code: owner.name.descriptor. */
    @DontInline
    public static Slot resolve(String member) {
        String[] parts = member.split("\\.");
        return resolve(Members.load(parts[0]), parts[1], parts[2]);
    }

    /** Static or not. Unlike reflection, this loads no other field's type. */
    public static Slot resolve(Class<?> owner, String name, String descriptor) {
        Slot known = Type.of(owner).knownSlot(name, descriptor);
        if (known != null) {
            return known;
        }
        Member field = Native.resolve(MethodHandleInfo.REF_getField, owner, name, descriptor);
        if (field == null) {
            throw Live.stop("the field " + owner.getName() + "." + name + " does not link");
        }
        return Type.of(field.getDeclaringClass()).slot(field, descriptor);
    }

    /** These slots, which may be null, and then this one. Objects whose shadows came in one order share the list. */
    Slot[] after(Slot[] slots) {
        if (slots != null && slots != earlier) {
            earlier = slots;
            joined = Arrays.copyOf(slots, slots.length + 1);
            joined[slots.length] = this;
        }
        return slots == null ? alone : joined;
    }

    /** From now on, lifted code looks for a shadow or an overlay before it uses the real field. */
    public void markShadowed() {
        shadowed = true;
    }

    /** Whether a guard that names this class and this field's key can mean no other field. */
    boolean isAloneAtKey(Class<?> user) {
        if (aloneIn != user && !hasRival(user)) {
            aloneIn = user;
        }
        return aloneIn == user;
    }

    private boolean hasRival(Class<?> type) {
        for (Slot other : Type.of(type).declared()) {
            if (other != this && other.key == key && other.isStatic == isStatic) {
                return true;
            }
        }
        return type.getSuperclass() != null && hasRival(type.getSuperclass());
    }

    public boolean isShadowed() {
        return shadowed;
    }

    /** The shadow, if it is the one that was last looked up for this field; else null. */
    @ForceInline
    Choice recentShadow(Object base) {
        return isRecent(base) ? recent.shadow(recentAt) : null;
    }

    @ForceInline
    boolean isRecent(Object base) {
        Records.Entry entry = recent;
        return entry != null && (isStatic || entry.get() == base && entry.overlay == null);
    }
}
