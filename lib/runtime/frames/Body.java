package vlift.runtime.frames;

import java.lang.reflect.Modifier;
import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.heap.Type;
import vlift.runtime.linking.Linker;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.symbols.Members;
import vlift.runtime.symbols.Words;

/** One lifted method: its code in a companion, and the tables that lib/emit/lifted/describe.c wrote for it. */
public final class Body {
    public final Companion code;
    public final int index;
    public final String name;
    final boolean platform;
    final boolean isStatic;
    final boolean isSynchronized;
    final boolean guaranteed;
    final int localCount;
    /** A frame's variables: the locals, then room for the operand stack. */
    final int variableCount;
    /** Where each argument goes. */
    private final int[] argumentSlots;
    /** By VBlock: the variables that matter at its entry. */
    final int[][] live;
    /** Paths run in the order of their ranks. A VBlock has one, and a second if jumps lead back to it. */
    final int[] blockOfRank;
    /** By rank: whether the report knows of a branch that leads there. */
    final boolean[] hasSplitTo;
    final Handler[] handlers;
    public final char result;
    final boolean traced;

    private final int firstSite;

    /** Covers the sites from {@code first} up to, but not including, {@code end}. */
    static final class Handler {
        final int first;
        final int end;
        final int rank;
        private final String catches;
        private Class<?> caught;

        Handler(Words words) {
            first = words.number();
            end = words.number();
            rank = words.number();
            catches = words.text();
        }

        boolean takes(int site, Throwable exception) {
            if (site < first || site >= end) {
                return false;
            }
            if (caught == null) {
                caught = catches.isEmpty() ? Throwable.class : Members.load(catches);
            }
            return caught.isInstance(exception);
        }
    }

    Body(Companion code, int index, String description) {
        this.code = code;
        this.index = index;
        name = code.methodName(index).intern();
        platform = !Type.of(code.original).lifted;
        Words words = new Words(description);
        int access = words.number();
        isStatic = Modifier.isStatic(access);
        isSynchronized = Modifier.isSynchronized(access);
        guaranteed = words.number() != 0;
        result = words.text().charAt(0);
        localCount = words.number();
        variableCount = words.number();
        argumentSlots = words.numbers();
        live = new int[words.number()][];
        for (int i = 0; i < live.length; i++) {
            live[i] = words.numbers();
        }
        blockOfRank = words.numbers();
        hasSplitTo = new boolean[blockOfRank.length];
        handlers = new Handler[words.number()];
        for (int i = 0; i < handlers.length; i++) {
            handlers[i] = new Handler(words);
        }
        firstSite = words.number();

        for (int i = 0, count = words.number(); i < count; i++) {
            code.sites[firstSite + i] = new Site(live.length + i, words, Type.of(code.original));
        }
        traced = Run.isTraced() && !platform && !Type.of(code.original).isGuardedPlatform()
                && Run.trace().covers(toString());
    }

    /** The method's lifted copy; null if it can have none. */
    public static Body of(Target target) {
        return target.knowsBody() ? (Body) target.body() : find(target);
    }

    @DontInline
    private static Body find(Target target) {
        // If lifting it fails, it is not tried again.
        target.keepBody(null);
        if (target.canBeLifted()) {
            target.keepBody(target.isNew ? of(target.onExisting())
                                         : Companion.bodyOf(target.owner, target.name, target.descriptor));
        }
        return (Body) target.body();
    }

    /** By its number as an entry; the VBlocks take the first numbers. */
    public Site site(int number) {
        return code.sites[firstSite + number - live.length];
    }

    /** The method as a callee; null if it does not link. */
    public Target target() {
        return Linker.find(code.original, name, code.signature(index).substring(name.length() + 1));
    }

    public Object call(Object[] arguments) {
        Run.budget().allowsStep();
        Object[] variables = new Object[variableCount];
        for (int i = 0; i < argumentSlots.length; i++) {
            variables[argumentSlots[i]] = arguments[i];
        }
        return code.newFrame(this, variables, Strand.thrown()).start(isStatic ? null : arguments[0]);
    }

    @Override
    public String toString() {
        String signature = code.signature(index);
        return code.original.getName() + "." + name + signature.substring(name.length() + 1);
    }
}
