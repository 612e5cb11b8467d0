package vlift.runtime.contexts;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.jni.Native;

/**
 * Contexts as a bit for each configuration, in a run that has few. Where little is shared, nearly every operation
 * makes a new context, and a call of BuDDy costs ten times these loops. A BDD is built only for the journal.
 */
public final class Bitsets {
    private static boolean inUse;
    /** Whether an operation is quicker than a look in a cache. */
    private static boolean areShort;

    private static final int MOST_WORDS = 32;
    private static final int SHORT_WORDS = 4;
    private static final int RECENT_BITS = 10;

    private static long[] live;
    private static long[] scratch;
    /** Open addressing; a cleared reference stays until the table is rebuilt. */
    private static Interned[] table = new Interned[1 << 10];
    private static int used;
    /** Where a context is one word: those that were last asked for, by its hash. */
    private static final Context[] RECENT = new Context[1 << RECENT_BITS];

    private static final class Interned extends WeakReference<Context> {
        final int hash;

        Interned(Context context, int hash) {
            super(context);
            this.hash = hash;
        }
    }

    private Bitsets() {
    }

    static void start() {
        int words = Native.listConfigurations(MOST_WORDS * Long.SIZE);
        inUse = words > 0;
        areShort = inUse && words <= SHORT_WORDS;
        scratch = new long[words];
        liveSetShrank();
    }

    static void liveSetShrank() {
        if (inUse) {
            Arrays.fill(RECENT, null);
            live = new long[scratch.length];
            Native.members(Context.ALL.node(), live);
        }
    }

    public static int words() {
        return scratch.length;
    }

    static Context of(int node) {
        long[] members = new long[scratch.length];
        Native.members(node, members);
        return intern(members);
    }

    static int nodeOf(Context context) {
        synchronized (Context.class) {
            return Native.fromMembers(context.members);
        }
    }

    static double count(Context context) {
        int count = 0;
        for (long word : context == Context.NONE ? new long[0] : context.members == null ? live : context.members) {
            count += Long.bitCount(word);
        }
        return count;
    }

    static Context stillLive(Context context) {
        return intern(context.members);
    }

    static Context not(Context context) {
        for (int i = 0; i < scratch.length; i++) {
            scratch[i] = ~context.members[i];
        }
        return intern(scratch);
    }

    /** The operands are not stale. */
    static Context apply(int operation, Context left, Context right) {
        long[] a = left.members;
        long[] b = right.members;
        if (a.length == 1) {
            long word = operation == Context.AND ? a[0] & b[0] : operation == Context.OR ? a[0] | b[0] : a[0] & ~b[0];
            return word == a[0] ? left : word == b[0] ? right : ofWord(word);
        }
        if (operation == Context.WITHOUT) {
            long common = 0;
            for (int i = 0; i < a.length; i++) {
                common |= a[i] & b[i];
            }
            if (common == 0) {
                return left;
            }
        }
        if (operation != Context.AND) {
            for (int i = 0; i < a.length; i++) {
                scratch[i] = operation == Context.OR ? a[i] | b[i] : a[i] & ~b[i];
            }
            return intern(scratch);
        }
        long common = 0;
        long onlyLeft = 0;
        long onlyRight = 0;
        for (int i = 0; i < a.length; i++) {
            common |= a[i] & b[i];
            onlyLeft |= a[i] & ~b[i];
            onlyRight |= b[i] & ~a[i];
        }
        if (common == 0 || onlyLeft == 0 || onlyRight == 0) {
            return common == 0 ? Context.NONE : onlyLeft == 0 ? left : right;
        }
        for (int i = 0; i < a.length; i++) {
            scratch[i] = a[i] & b[i];
        }
        return intern(scratch);
    }

    private static Context ofWord(long word) {
        if (word == 0 || word == live[0]) {
            return word == 0 ? Context.NONE : Context.ALL;
        }
        int at = (int) (word * 0x9E3779B97F4A7C15L >>> Long.SIZE - RECENT_BITS);
        Context known = RECENT[at];
        if (known == null || known.members[0] != word) {
            scratch[0] = word;
            known = intern(scratch);
            RECENT[at] = known;
        }
        return known;
    }

    /** The context of the live ones among these configurations. */
    @DontInline
    public static Context intern(long[] members) {
        long any = 0;
        long missing = 0;
        long mixed = 0;
        for (int i = 0; i < scratch.length; i++) {
            scratch[i] = members[i] & live[i];
            any |= scratch[i];
            missing |= scratch[i] ^ live[i];
            mixed = (mixed ^ scratch[i]) * 0x9E3779B97F4A7C15L;
            mixed ^= mixed >>> 29;
        }
        if (any == 0 || missing == 0) {
            return any == 0 ? Context.NONE : Context.ALL;
        }
        int hash = (int) (mixed * 0x9E3779B97F4A7C15L >>> Integer.SIZE);
        int at = hash & table.length - 1;
        for (; table[at] != null; at = at + 1 & table.length - 1) {
            Context known = table[at].hash == hash ? table[at].get() : null;
            if (known != null && Arrays.equals(known.members, scratch)) {
                return known.confirmed();
            }
        }
        Context context = new Context(Context.NO_NODE, scratch.clone());
        table[at] = new Interned(context, hash);
        if (++used > table.length / 2) {
            rebuild();
        }
        return context;
    }

    @DontInline
    private static void rebuild() {
        Interned[] old = table;
        used = 0;
        for (Interned each : old) {
            used += each != null && !each.refersTo(null) ? 1 : 0;
        }
        table = new Interned[Integer.highestOneBit(used + 256) * 8];
        for (Interned each : old) {
            if (each != null && !each.refersTo(null)) {
                int at = each.hash & table.length - 1;
                while (table[at] != null) {
                    at = at + 1 & table.length - 1;
                }
                table[at] = each;
            }
        }
    }

    public static boolean areShort() {
        return areShort;
    }

    public static boolean inUse() {
        return inUse;
    }
}
