package vlift.runtime;

import java.lang.reflect.Modifier;

/** One lifted method: its code in a companion, and the tables that lib/emit/describe.c wrote for it. */
final class Body {
    final Companion code;
    final int index;
    final String name;
    final boolean platform;
    final boolean isStatic;
    final boolean isSynchronized;
    final boolean guaranteed;
    final int localCount;
    /** A frame's variables: the locals, then room for the operand stack. */
    final int variableCount;
    /** Where each argument goes. */
    final int[] argumentSlots;
    /** By VBlock: the variables that matter at its entry. */
    final int[][] live;
    /** Paths run in the order of their ranks. A VBlock has one, and a second if jumps lead back to it. */
    final int[] blockOfRank;
    final Handler[] handlers;
    /** By entry number; the VBlocks take the first numbers. */
    final Site[] sites;
    final char result;
    final boolean traced;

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
                caught = catches.isEmpty() ? Throwable.class : Linker.load(catches);
            }
            return caught.isInstance(exception);
        }
    }

    Body(Companion code, int index, String description) {
        this.code = code;
        this.index = index;
        name = code.methodName(index);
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
        handlers = new Handler[words.number()];
        for (int i = 0; i < handlers.length; i++) {
            handlers[i] = new Handler(words);
        }
        sites = new Site[live.length + words.number()];
        for (int i = live.length; i < sites.length; i++) {
            sites[i] = new Site(i, words);
        }
        traced = Tracer.traces(this);
    }

    Object call(Object[] arguments) {
        Object[] variables = new Object[variableCount];
        for (int i = 0; i < argumentSlots.length; i++) {
            variables[argumentSlots[i]] = arguments[i];
        }
        return new Frame(this, variables).start(isStatic ? null : arguments[0]);
    }

    @Override
    public String toString() {
        String signature = code.signature(index);
        return code.original.getName() + "." + name + signature.substring(name.length() + 1);
    }
}
