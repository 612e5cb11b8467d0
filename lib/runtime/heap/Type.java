package vlift.runtime.heap;

import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.locks.AbstractOwnableSynchronizer;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import vlift.runtime.contexts.Context;
import vlift.runtime.jni.Native;
import vlift.runtime.rules.Kind;
import vlift.runtime.rules.Table;
import vlift.runtime.state.Live;
import vlift.runtime.symbols.Members;

/** What the runtime knows of a class. */
public final class Type {
    private static final Type[] RECENT = new Type[1 << 14];
    private static final int FIRST_HASH_BIT = 11;
    private static final Map<Class<?>, Type> KNOWN = new IdentityHashMap<>();
    /** The program's classes that inherit state from the JDK. */
    private static final List<Class<?>> HYBRIDS = new ArrayList<>();
    /** Fields through which a view or an iterator reaches the collection that it works on. */
    private static final String[] OWNER_FIELDS = {"this$0", "root", "map", "m", "a", "list", "c", "i"};

    public final Class<?> real;
    /** Whether its code is guarded. */
    public final boolean lifted;
    /** Whether it was lifted as it was defined. */
    public final boolean isLate;
    public final char elementType;
    /** Class has these too, but as native calls until the last JIT tier. */
    public final boolean isArray;
    public final boolean isHidden;
    /** Tests for an interface are slow when they fail, so the barrier asks these. */
    public final boolean isMap;
    public final boolean isSorted;
    /** What the barrier table says of the class as a whole; no word for an array or the program's class. */
    public final String word;
    public final Kind kind;
    /** Whether it is an array, or a class of the JDK that can have conditional state. */
    public final boolean isShareable;
    /** Whether it is one of {@link OpenFiles}. */
    public final boolean isOpenFile;
    /** Whether it is of java.util.concurrent. */
    public final boolean isConcurrent;
    /** Whether its lifted code waits, and changes what its static fields hold: the JDK's threads and sockets. */
    public final boolean keepsLiftedState;
    /** Whether it is a lock, or a part of one. */
    public final boolean isLock;
    /** Whether any instance has had a {@link Records.Entry}. */
    boolean recorded;
    /** What higher layers keep here for a quick look-up: the lambda whose class this is, and its lifted code. */
    private Object lambda;
    private Object companion;
    /** Where it is initialised, if that is not everywhere: see {@link Initialisation}. */
    Context initialised;
    /** After this many demotions of initialisers, none was one of its own or of a supertype. */
    int clearAt;
    /** Whether a use of it needs no initialiser in any configuration. */
    private boolean ready;

    private final Map<String, Slot> slots = new HashMap<>();
    private long elementBase;
    private int elementSize;
    private Slot[] declared;
    private Slot[] fields;
    private Slot[] owners;
    private Boolean plainKey;
    private Boolean identityHashed;
    private Boolean inert;
    private Boolean fixed;
    private Boolean sharedLambda;
    private long calmCalls;
    private boolean calledUnseen;
    private final boolean hasOnlyGuardedFields;

    private Type(Class<?> real) {
        this.real = real;
        lifted = LiftedClasses.contains(real);
        isLate = lifted && LiftedClasses.isLate(real);
        isArray = real.isArray();
        isHidden = real.isHidden();
        elementType = isArray ? real.getName().charAt(1) : 0;
        isMap = Map.class.isAssignableFrom(real);
        isSorted = SortedMap.class.isAssignableFrom(real) || SortedSet.class.isAssignableFrom(real);
        word = lifted || real.isArray() ? null : Table.wordFor(real, null, null);
        kind = word == null ? Kind.UNKNOWN : Table.kindIn(word);
        isShareable = real.isArray() || kind.canShare;
        isOpenFile = OpenFiles.isClassOfOne(real);
        Class<?> base = real.getSuperclass();
        hasOnlyGuardedFields = lifted
                && (base == Object.class || base == Enum.class || base == Record.class
                        || base != null && of(base).hasOnlyGuardedFields);
        if (lifted && UnseenCalls.canReach(real)) {
            markCalledUnseen();
        }
        isLock = real.getName().startsWith("java.util.concurrent.locks.")
                || AbstractOwnableSynchronizer.class.isAssignableFrom(real);
        isConcurrent = real.getName().startsWith("java.util.concurrent.");
        keepsLiftedState = isConcurrent || word != null && word.endsWith("+WireModel");
    }

    @ForceInline
    public static Type of(Class<?> real) {
        Type type = RECENT[placeOf(real)];
        return type != null && type.real == real ? type : lookUp(real);
    }

    @DontInline
    private static synchronized Type lookUp(Class<?> real) {
        Type type = KNOWN.get(real);
        if (type == null) {
            type = new Type(real);
            KNOWN.put(real, type);
            if (type.lifted && !real.isInterface() && !real.isEnum() && type.platformPart().real != Object.class) {
                HYBRIDS.add(real);
            }
        }
        RECENT[placeOf(real)] = type;
        return type;
    }

    /** Bits of the header that hold the hash, which KNOWN has asked for. Any others would only be slower. */
    @ForceInline
    private static int placeOf(Class<?> real) {
        return (int) (Memory.UNSAFE.getLong(real, 0L) >>> FIRST_HASH_BIT) & RECENT.length - 1;
    }

    /** Its instances' only field with this key; null if they have none, or several. */
    Slot fieldWithKey(int key) {
        Slot found = null;
        for (Slot slot : fields()) {
            if (slot.key == key && found != null) {
                return null;
            }
            found = slot.key == key ? slot : found;
        }
        return found;
    }

    /** See {@link UnseenCalls}. */
    public boolean isCalledUnseen() {
        return calledUnseen;
    }

    public void markCalledUnseen() {
        calledUnseen = true;
        // It may inherit the method that is called.
        if (real.getSuperclass() != null && of(real.getSuperclass()).lifted) {
            of(real.getSuperclass()).markCalledUnseen();
        }
    }

    /** For a callback's class: above 0, how long it has stayed in plain code. */
    public long calmCalls() {
        return calmCalls;
    }

    public void noteCalls(long credit) {
        calmCalls = credit < 0 ? credit : calmCalls + credit;
    }

    /** Whether it is the program's, and inherits no state from the JDK. */
    public boolean hasOnlyGuardedFields() {
        return hasOnlyGuardedFields;
    }

    /** Whether it is the class of a lambda in code of the JDK that can be shared. */
    public boolean isSharedLambda() {
        if (sharedLambda == null) {
            Class<?> host = real.getNestHost();
            sharedLambda = host != real && real.getName().contains("$$Lambda") && of(host).isShareable
                    && !of(host).isConcurrent;
        }
        return sharedLambda;
    }

    public Object lambda() {
        return lambda;
    }

    public void keepLambda(Object expression) {
        lambda = expression;
    }

    public Object companion() {
        return companion;
    }

    public void keepCompanion(Object code) {
        companion = code;
    }

    public boolean isReady() {
        return ready;
    }

    public void markReady() {
        ready = true;
    }

    /** These further configurations have begun to run its initialiser. */
    public void markInitialised(Context more) {
        initialised = initialised.or(more);
    }

    public boolean isPlatform() {
        return !lifted && (real.getClassLoader() == null || real.getModule().getLayer() != null);
    }

    /** Whether it is one of the JDK's classes that have guards. */
    public boolean isGuardedPlatform() {
        return lifted
                && (real.getClassLoader() == null || real.getClassLoader() == ClassLoader.getPlatformClassLoader());
    }

    /** Whether it was defined at run time, and a method of the program's interface may be the JDK's in it. */
    public boolean mayInheritUnseen() {
        return isLate && platformPart().real != Object.class;
    }

    long elementOffset(int index) {
        if (elementSize == 0) {
            elementBase = Memory.arrayBase(real);
            elementSize = Memory.UNSAFE.arrayIndexScale(real);
        }
        return elementBase + (long) index * elementSize;
    }

    /** The element that starts at this offset; -1 if none does. */
    public int elementAt(long offset) {
        long distance = offset - elementOffset(0);
        return distance % elementSize == 0 ? (int) (distance / elementSize) : -1;
    }

    synchronized Slot knownSlot(String name) {
        return slots.get(name);
    }

    /** Obfuscators give one name to fields of different types. */
    synchronized Slot knownSlot(String name, String descriptor) {
        Slot slot = slots.get(name);
        while (slot != null && !slot.descriptor.equals(descriptor)) {
            slot = slot.namesake;
        }
        return slot;
    }

    synchronized Slot slot(Member field, String descriptor) {
        Slot slot = knownSlot(field.getName(), descriptor);
        if (slot == null) {
            slot = new Slot(field, descriptor, slots.get(field.getName()));
            slots.put(slot.name, slot);
        }
        return slot;
    }

    /** The fields that this class declares, static ones too. */
    @DontInline
    public Slot[] declared() {
        if (declared == null) {
            declared = lifted ? listFields() : reflectFields();
        }
        return declared;
    }

    /** Reflection would load the fields' types, which may be missing. */
    private Slot[] listFields() {
        // This links the class.
        Members.method(real, "getClass", "()Ljava/lang/Class;");
        String[] words = Native.fieldNames(real);
        if (words == null) {
            return reflectFields();
        }
        Slot[] all = new Slot[words.length / 2];
        for (int i = 0; i < all.length; i++) {
            all[i] = Slot.resolve(real, words[2 * i], words[2 * i + 1]);
        }
        return all;
    }

    private Slot[] reflectFields() {
        Field[] reflected;
        try {
            reflected = Native.declaredFields(real);
        } catch (LinkageError e) {
            throw Live.stop("a field of " + real.getName() + " has a type that is missing");
        }
        Slot[] all = new Slot[reflected.length];
        for (int i = 0; i < all.length; i++) {
            all[i] = Slot.of(reflected[i]);
        }
        return all;
    }

    /** The fields of an instance. */
    public Slot[] fields() {
        return fields != null ? fields : findFields();
    }

    @DontInline
    private Slot[] findFields() {
        List<Slot> all = new ArrayList<>();
        if (real.getSuperclass() != null) {
            all.addAll(Arrays.asList(of(real.getSuperclass()).fields()));
        }
        for (Slot slot : declared()) {
            if (!slot.isStatic) {
                all.add(slot);
            }
        }
        fields = all.toArray(new Slot[0]);
        return fields;
    }

    /** Whether a subtype that the runtime has met could inherit this type's methods from a JDK class with state. */
    public boolean hasHybrid() {
        synchronized (Type.class) {
            for (int i = 0; i < HYBRIDS.size(); i++) {
                if (real.isAssignableFrom(HYBRIDS.get(i))) {
                    return real.isInterface();
                }
            }
            return false;
        }
    }

    /** Whether it is a known class of the JDK, and no field of an instance ever changes. */
    public boolean isFixed() {
        if (fixed == null) {
            boolean allFinal = true;
            for (Slot slot : real.isArray() || !isShareable ? new Slot[0] : fields()) {
                allFinal &= slot.isFinal;
            }
            fixed = isShareable && !real.isArray()
                    && (allFinal || real.getName().startsWith("java.util.Collections$Empty"));
        }
        return fixed;
    }

    /** The nearest class, from this one up, that is not the program's. */
    Type platformPart() {
        return lifted ? of(real.getSuperclass()).platformPart() : this;
    }

    /** The fields of a JDK view or iterator that lead to the collection behind it. */
    public Slot[] owners() {
        return owners != null ? owners : findOwners();
    }

    @DontInline
    private Slot[] findOwners() {
        List<Slot> found = new ArrayList<>();
        for (Slot slot : platformPart().fields()) {
            boolean isNode = slot.name.equals("root") && isMap;
            if (slot.type == 'L' && !isNode && Arrays.asList(OWNER_FIELDS).contains(slot.name)) {
                found.add(slot);
            }
        }
        owners = found.toArray(new Slot[0]);
        return owners;
    }

    /** Whether hashing and comparing an instance runs no program code and reads nothing that changes. */
    public boolean isPlainKey() {
        if (plainKey == null) {
            plainKey = kind == Kind.VALUE || real.isArray() || Enum.class.isAssignableFrom(real)
                    || hashesByIdentity() && !Comparable.class.isAssignableFrom(real);
        }
        return plainKey;
    }

    @DontInline
    public boolean hashesByIdentity() {
        if (identityHashed == null) {
            identityHashed = Enum.class.isAssignableFrom(real)
                    || inherits("hashCode", "()I") && inherits("equals", "(Ljava/lang/Object;)Z");
        }
        return identityHashed;
    }

    /** Whether the JDK can do nothing with an instance that depends on its state or runs program code. */
    public boolean isInert() {
        return inert != null ? inert : findInert();
    }

    @DontInline
    private boolean findInert() {
        Class<?> base = platformPart().real;
        // A loader's own methods run as foreign calls, whoever calls them.
        boolean isLoader = ClassLoader.class.isAssignableFrom(real) && hashesByIdentity()
                && inherits("toString", "()Ljava/lang/String;");
        inert = isLoader || kind == Kind.VALUE || real == Object.class || !lifted && Enum.class.isAssignableFrom(real)
                || lifted && (base == Object.class || base == Enum.class) && hashesByIdentity()
                        && inherits("toString", "()Ljava/lang/String;") && !hasPlatformInterface(real);
        return inert;
    }

    @DontInline
    private boolean inherits(String name, String descriptor) {
        Class<?> declarer =
                Members.declarer(Members.method(real.isArray() ? Object.class : real, name, descriptor), descriptor);
        return declarer == Object.class || declarer == Enum.class;
    }

    private static boolean hasPlatformInterface(Class<?> type) {
        if (type == null || !of(type).lifted) {
            return type != null && type.isInterface() && type != java.io.Serializable.class && type != Cloneable.class;
        }
        for (Class<?> each : type.getInterfaces()) {
            if (hasPlatformInterface(each)) {
                return true;
            }
        }
        return hasPlatformInterface(type.getSuperclass());
    }

    public Context initialisedIn() {
        return initialised;
    }
}
