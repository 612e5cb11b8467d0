package vlift.runtime.barrier;

import java.io.InputStream;
import java.lang.reflect.AccessibleObject;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Found;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.OpenFiles;
import vlift.runtime.heap.Reach;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Slot;
import vlift.runtime.heap.Type;
import vlift.runtime.heap.WriteBack;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Adopter;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Prim;

/**
 * The objects that a call can touch, for methods that touch nothing but what their operands reach. If these are
 * all the JDK's and have one state in the running context, the real method can run on that state, and what it
 * changed is then stored under the context: the effect of a private copy, with identities and aliases kept.
 */
public final class Footprint implements Adopter {
    /** For a call whose only new object is its result. */
    static final Footprint RESULT_ONLY = new Footprint(Kind.MAKES);

    /** Past these sizes, lifted code does the work instead. */
    private static final int MOST_OBJECTS = 5_000;
    private static final int MOST_FOR_CONTAINERS = 64;
    private static final List<String> BLIND_PACKAGES =
            List.of("java.lang", "java.lang.reflect", "java.math", "java.nio.charset", "java.util.regex");
    private static final List<String> SEEING_METHODS = List.of("format", "formatted", "toLowerCase", "toUpperCase");
    private static final List<Class<?>> BLIND_CLASSES = List.of(Arrays.class, Objects.class);

    private static final Footprint NOTHING = new Footprint(Kind.PURE);

    private final Kind kind;
    private final Found objects = new Found();
    /** It reaches program code, or an object that the JDK shares or that the table does not know. */
    private boolean open;
    /** It reaches an input that other configurations read too. */
    private boolean external;
    private boolean real = true;
    private boolean covered = true;
    private boolean hasHandle;
    private boolean hasOpenFile;
    /** It reaches an object that is no array; and one whose state may move when it is only looked at. */
    private boolean hasObject;
    private boolean hasRestless;
    private boolean givesCopies;
    /** The call has been made. */
    private boolean isDone;
    private Choice undecided;

    private Footprint(Kind kind) {
        this.kind = kind;
    }

    @DontInline
    public static Footprint of(Target target, Object[] operands, Kind kind) {
        if (Strand.isSpeculating() && usesLocale(target)) {
            // Programs do change it, and a speculation that has read it would then cost runs.
            Initialisation.demoteUnlessEnum();
        }
        if (kind == Kind.OBSERVES) {
            Initialisation.demote();
            Reach.settleFiles("a look at files that has no model");
        }
        Footprint footprint = NOTHING;
        if (operands.length > 0 && operands[0] instanceof Class && Strand.isPartial()) {
            footprint = new Footprint(kind);
            footprint.givesCopies = true;
        }
        for (Object operand : operands) {
            if (hasState(operand)) {
                footprint = footprint == NOTHING ? new Footprint(kind) : footprint;
                footprint.objects.add(operand);
            }
        }
        for (int i = 0; i < footprint.objects.size() && !footprint.open && footprint.undecided == null; i++) {
            footprint.visit(footprint.objects.get(i));
        }
        footprint.open |= footprint.undecided != null && footprint.leadsOutside();
        footprint.external |= footprint.hasHandle && !footprint.allowsDirectCall();
        footprint.open |= footprint.hasOpenFile && !footprint.allowsDirectCall();
        if (Strand.isSpeculating()) {
            footprint.noteSpeculation(target, operands, kind);
        }
        return footprint;
    }

    /** Whether each variant would end in lifted code, which can as well take them together. */
    private boolean leadsOutside() {
        for (Object object : objects.toArray()) {
            if (Run.isConsole(object) || Type.of(object.getClass()).isOpenFile && OpenFiles.isConditional(object)) {
                return true;
            }
        }
        return false;
    }

    /** Only collections, and the plainest of values, are sure not to look at the default locale or zone. */
    private void noteSpeculation(Target target, Object[] operands, Kind called) {
        boolean isBlind = called == Kind.CONTAINER ? operands.length == 0 || !(operands[0] instanceof Appendable)
                : BLIND_PACKAGES.contains(target.owner.getPackageName()) && !SEEING_METHODS.contains(target.name)
                || BLIND_CLASSES.contains(target.owner) || target.name.endsWith("Case") && target.types.length > 1;
        if (!isBlind || hasRestless) {
            Initialisation.consult();
        }
    }

    private static boolean usesLocale(Target target) {
        return target.owner.getPackageName().equals("java.text")
                || target.owner == String.class && !target.descriptor.contains("Locale")
                && SEEING_METHODS.contains(target.name);
    }

    private static boolean hasState(Object object) {
        return object != null && !(object instanceof String || object instanceof Prim)
                && !Type.of(object.getClass()).isInert();
    }

    public boolean isOpen() {
        return open;
    }

    boolean isExternal() {
        return external;
    }

    /** A value within reach that has alternatives in the running context; null if there is none. */
    public Choice undecided() {
        return undecided;
    }

    public boolean allowsDirectCall() {
        return !open && undecided == null && real && (covered || onlyReads());
    }

    /**
     * A read-only method still calls its operands' own, which may fill a cache or count an access. That is harmless
     * only in a real collection or builder, so with anything else the call is watched for changes like any other.
     */
    private boolean onlyReads() {
        return kind.readOnly && !hasRestless && (real || !hasObject);
    }

    /** Whether {@link #adopt} has work to do after a direct call. */
    boolean needsAdoption(Target target) {
        boolean makes = target.result == 'L' || objects.size() > 0 && !onlyReads();
        return makes && (Strand.isPartial() || target.result == 'L' && target.mayOpenInput);
    }

    private static boolean isKnown(Type type) {
        return type.isShareable && !Throwable.class.isAssignableFrom(type.real);
    }

    private static boolean isInput(Object object) {
        return object instanceof InputStream || object instanceof Readable && !(object instanceof java.nio.Buffer)
                || object instanceof java.nio.channels.Channel || object instanceof Enumeration
                || object instanceof java.net.URLConnection;
    }

    @DontInline
    private void visit(Object object) {
        Type type = Type.of(object.getClass());
        Records.Entry entry = Records.find(object);
        boolean pinned = entry != null && entry.isPinned();
        covered &= Records.covers(entry) || type.isArray && Memory.length(object) == 0;
        if (type.isOpenFile && !OpenFiles.isPinned(object)) {
            visitOpenFile(object);
            return;
        }
        if (entry != null && entry.isHandle() && !pinned) {
            if (object instanceof java.net.URLConnection) {
                // It opens its file only now.
                Reach.settleFiles("a look at files that has no model");
            }
            hasHandle = true;
            return;
        }
        int most = kind == Kind.CONTAINER ? MOST_FOR_CONTAINERS : MOST_OBJECTS;
        // Real code would wait and wake behind the scheduler's back.
        boolean isLock = type.isLock && Run.isThreaded();
        if (pinned && !(kind.readOnly && type.isArray) || !isKnown(type) || objects.size() > most || isLock) {
            open = true;
            external = !type.lifted && isInput(object) && (pinned || !isKnown(type));
            return;
        }
        if (!type.isArray && !(object instanceof StringBuilder || object instanceof StringBuffer)) {
            hasObject = true;
            hasRestless |= type.kind != Kind.CONTAINER || Barrier.isAccessOrdered(object);
        }
        if (entry != null) {
            covered &= !entry.isFrozen();
            if (!entry.isReal() && !resolve(object, entry)) {
                return;
            }
        }
        if (kind == Kind.CONTAINER && object instanceof Object[] elements && elements.length > 4 * most) {
            open = true;
        } else {
            addParts(object, type);
        }
    }

    /** Lifted code leads to its model. Whatever is written reaches all configurations, whoever has opened it. */
    private void visitOpenFile(Object file) {
        Run.noteEffect();
        hasOpenFile = true;
        hasRestless = true;
        covered &= file instanceof InputStream || !Strand.isPartial();
        open = OpenFiles.isConditional(file);
    }

    @DontInline
    private void addParts(Object object, Type type) {
        if (object instanceof Object[] elements) {
            for (int i = 0; i < elements.length && !open; i++) {
                Object element = elements[i];
                if (hasState(element)) {
                    // The rest of a long array would be looked at for nothing.
                    open = !isDone && Type.of(element.getClass()).lifted;
                    objects.add(element);
                }
            }
        } else if (!type.isArray) {
            for (Slot slot : type.fields()) {
                Object part = slot.type == 'L' ? Memory.UNSAFE.getReference(object, slot.offset) : null;
                if (hasState(part)) {
                    objects.add(part);
                }
            }
        }
    }

    /** Puts the running context's state into the real object; false if it has several. */
    @DontInline
    private boolean resolve(Object object, Records.Entry entry) {
        real &= !entry.hasShadows() && entry.overlay() == null;
        if (kind == Kind.CONTAINER && !real || !Run.canSplit() && !real
                || entry.overlay() != null && !entry.overlay().hasVariants()) {
            open = true;
            return false;
        }
        if (entry.overlay() != null) {
            Object variants = entry.overlay().variants();
            if (variants instanceof Choice choice) {
                undecided = choice;
                return false;
            }
            entry.overlay().install(object, variants);
        }
        undecided = WriteBack.cacheAll(object, entry);
        return undecided == null;
    }

    /** As {@link #call}, for a model, which has no further variants to follow. */
    public Object callOnce(Target target, Object[] arguments) {
        Object result = call(target, arguments);
        Snapshot.flush();
        return result;
    }

    /** Calls the real method; the footprint is closed and decided. */
    @DontInline
    Object call(Target target, Object[] arguments) {
        boolean direct = onlyReads() || allowsDirectCall();
        Snapshot snapshot = direct ? null : new Snapshot(objects);
        Context context = Strand.context();
        Object result = Invoker.invoke(target, arguments);
        Context after = Strand.context();
        Strand.runUnder(context.now());
        if (needsAdoption(target) || snapshot != null) {
            adopt(result);
        }
        if (snapshot != null) {
            snapshot.storeChanges();
        }
        Strand.runUnder(after.now());
        Run.budget().charge(objects.size());
        return result;
    }

    /** After the call: whatever is newly within reach was made by it, and exists only in the running context. */
    @Override
    public void adopt(Object result) {
        if (this == RESULT_ONLY) {
            if (result != null) {
                Records.born(result);
            }
            return;
        }
        if (givesCopies) {
            noteCopies(result);
        }
        if (result instanceof Throwable) {
            // Its trace shows who used the class first.
            Initialisation.demote();
        }
        if (this == NOTHING && !hasState(result)) {
            return;
        }
        Footprint grown = this == NOTHING ? new Footprint(kind) : this;
        grown.isDone = true;
        int old = grown.objects.size();
        if (hasState(result)) {
            grown.objects.add(result);
        }
        for (int i = onlyReads() ? old : 0; i < grown.objects.size() && i < MOST_OBJECTS; i++) {
            grown.adoptOne(grown.objects.get(i), i >= old);
        }
    }

    private void adoptOne(Object object, boolean isNew) {
        Type type = Type.of(object.getClass());
        Records.Entry entry = Records.find(object);
        if (type.lifted || object instanceof Throwable
                || entry != null && (entry.isPinned() || entry.isHandle() || isNew)) {
            return;
        }
        if (isKnown(type)) {
            addParts(isNew ? Records.born(object) : object, type);
        } else if (type.isOpenFile) {
            Records.born(object);
        } else if (isInput(object)) {
            Records.enter(Records.born(object)).markHandle();
        }
    }

    /** A class hands out copies of its members, which setAccessible may then change under the context that got them. */
    private static void noteCopies(Object result) {
        if (result instanceof AccessibleObject) {
            Records.born(result);
        } else if (result instanceof AccessibleObject[] members) {
            for (AccessibleObject member : members) {
                Records.born(member);
            }
        }
    }
}
