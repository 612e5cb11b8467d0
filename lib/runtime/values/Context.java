package vlift.runtime;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Arrays;

/**
 * A set of configurations: an interned BDD, cofactored by the live set, so that two contexts which agree on
 * the live configurations are one object. A stored context goes stale when the live set shrinks; {@link #now}
 * gives its present form, and the operations take stale operands.
 */
public final class Context {
    static final Context NONE = new Context(0);
    static final Context ALL = new Context(1);

    private static final int CACHE_SIZE = 1 << 15;
    private static final int MOST_WORDS = 16;
    private static final int TIMELESS = Integer.MAX_VALUE;
    private static final ReferenceQueue<Context> DEAD = new ReferenceQueue<>();
    /** Triples of two operands and their conjunction. */
    private static final Context[] CONJUNCTIONS = new Context[3 * CACHE_SIZE];
    private static Interned[] byNode = new Interned[1024];
    private static int epochNow;
    /** How many words a set of the run's configurations takes, a bit each; 0 if they are too many for that. */
    private static int words;
    private static long[] liveMembers;

    final int node;
    /** Whether the report already knows that options meet in this context. */
    boolean reported;
    private int epoch;
    private Context successor;
    private Context complement;
    /** Its live configurations as bits. Most conjunctions are trivial, and these tell without BuDDy. */
    private long[] members;

    static {
        NONE.epoch = TIMELESS;
        ALL.epoch = TIMELESS;
        NONE.complement = ALL;
        ALL.complement = NONE;
    }

    private static final class Interned extends WeakReference<Context> {
        final int node;

        Interned(Context context) {
            super(context, DEAD);
            node = context.node;
        }
    }

    private Context(int node) {
        this.node = node;
        epoch = epochNow;
    }

    static void start() {
        words = Native.listConfigurations(MOST_WORDS * Long.SIZE);
        liveMembers = membersOf(ALL.node, null, null);
    }

    /** All configurations, under an identity of its own until {@link #becomes} gives it another. */
    static Context provisional() {
        Context context = new Context(ALL.node);
        context.epoch = TIMELESS;
        context.complement = NONE;
        return context;
    }

    void becomes(Context other) {
        successor = other;
        epoch = -1;
    }

    /** The context of a node that BuDDy has just returned, already cofactored. */
    static Context of(int node) {
        return of(node, null, null);
    }

    /** The operands, if given, are those of the conjunction or the negation that gave the node. */
    private static synchronized Context of(int node, Context left, Context right) {
        if (node < 2) {
            return node == 0 ? NONE : ALL;
        }
        if (node >= byNode.length) {
            byNode = Arrays.copyOf(byNode, node * 2);
        }
        Context context = byNode[node] == null ? null : byNode[node].get();
        if (context == null) {
            Native.retain(node);
            context = new Context(node);
            byNode[node] = new Interned(context);
            for (Object dead = DEAD.poll(); dead != null; dead = DEAD.poll()) {
                Native.release(((Interned) dead).node);
            }
        }
        if (words > 0 && (context.members == null || context.epoch != epochNow)) {
            context.members = membersOf(node, left, right);
        }
        context.epoch = epochNow;
        context.successor = null;
        return context;
    }

    private static long[] membersOf(int node, Context left, Context right) {
        long[] members = new long[words];
        if (left == null || left.members == null || right != null && right.members == null) {
            Native.members(node, members);
            return members;
        }
        for (int i = 0; i < words; i++) {
            members[i] = right == null ? liveMembers[i] & ~left.members[i] : left.members[i] & right.members[i];
        }
        return members;
    }

    static void liveSetShrank() {
        epochNow++;
        liveMembers = membersOf(ALL.node, null, null);
    }

    Context now() {
        return epoch >= epochNow ? this : refresh();
    }

    private Context refresh() {
        synchronized (Context.class) {
            Context present = successor != null ? successor.now() : of(Native.cofactor(node));
            if (present != this) {
                successor = present;
            }
            return present;
        }
    }

    Context not() {
        Context self = now();
        if (self.complement == null) {
            synchronized (Context.class) {
                self.complement = of(Native.not(self.node), self, null);
                self.complement.complement = self;
            }
        }
        return self.complement.now();
    }

    Context and(Context other) {
        Context left = now();
        Context right = other.now();
        if (left == right || right == ALL || left == NONE) {
            return left;
        }
        if (left == ALL || right == NONE) {
            return right;
        }
        long[] a = left.members;
        long[] b = right.members;
        if (a != null && b != null) {
            long common = 0;
            long onlyLeft = 0;
            long onlyRight = 0;
            for (int i = 0; i < a.length; i++) {
                common |= a[i] & b[i];
                onlyLeft |= a[i] & ~b[i];
                onlyRight |= b[i] & ~a[i];
            }
            if (common == 0 || onlyLeft == 0 || onlyRight == 0) {
                return common == 0 ? NONE : onlyLeft == 0 ? left : right;
            }
        }
        return left.node < right.node ? conjoin(left, right) : conjoin(right, left);
    }

    private static Context conjoin(Context left, Context right) {
        int at = 3 * ((left.node * 0x9E3779B1 + right.node * 0x85EBCA6B) >>> 17);
        if (CONJUNCTIONS[at] == left && CONJUNCTIONS[at + 1] == right) {
            return CONJUNCTIONS[at + 2].now();
        }
        synchronized (Context.class) {
            Context result = of(Native.and(left.node, right.node), left, right);
            CONJUNCTIONS[at] = left;
            CONJUNCTIONS[at + 1] = right;
            CONJUNCTIONS[at + 2] = result;
            return result;
        }
    }

    Context or(Context other) {
        if (this == NONE || this == other) {
            return other.now();
        }
        return other == NONE ? now() : not().and(other.not()).not();
    }

    Context without(Context other) {
        return and(other.not());
    }

    boolean isEmpty() {
        return now() == NONE;
    }
}
