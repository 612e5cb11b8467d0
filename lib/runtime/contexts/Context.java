package vlift.runtime.contexts;

import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.jni.Native;

/**
 * A set of configurations, interned, so that two contexts which agree on the live configurations are one object.
 * It is a BDD ({@link Diagrams}), or in a run with few configurations a bit for each ({@link Bitsets}).
 *
 * <p>A stored context goes stale when the live set shrinks; {@link #now} gives its present form, and the
 * operations take stale operands.
 */
public final class Context {
    public static final Context NONE = new Context(0, null);
    public static final Context ALL = new Context(1, null);
    static final int NO_NODE = -1;
    static final int AND = 0;
    static final int OR = 1;
    static final int WITHOUT = 2;

    /** How often the live set has shrunk. */
    private static int epochNow;

    private static final int FIRST_CACHE_BITS = 14;
    private static final int MOST_CACHE_BITS = 18;
    private static final int TIMELESS = Integer.MAX_VALUE;
    /** For each operation, triples of two operands and the result. */
    private static Context[] results = new Context[3 * 3 << FIRST_CACHE_BITS];
    private static int cacheBits = FIRST_CACHE_BITS;
    private static int misses;
    private static int made;

    /** Null for a BDD, and for all or none. */
    public final long[] members;
    /** Whether the report already knows that options meet in this context. */
    private boolean reported;
    /** If positive, the stamp of the objects made under it; until then, it counts them up to 0. */
    private int stamp = -16;

    private final int serial = made++;
    private int node;
    private int epoch = epochNow;
    private Context successor;
    private Context complement;

    static {
        NONE.epoch = TIMELESS;
        ALL.epoch = TIMELESS;
        NONE.complement = ALL;
        ALL.complement = NONE;
    }

    Context(int node, long[] members) {
        this.node = node;
        this.members = members;
    }

    /** Picks the representation, once the plan is read. The setting, unless null, is the most BDD nodes to use. */
    public static void start(String mostNodes, NodeLimit limit) {
        Bitsets.start();
        Diagrams.start(mostNodes, limit);
    }

    /** All configurations, under an identity of its own until {@link #becomes} gives it another. */
    public static Context provisional() {
        Context context = new Context(ALL.node, null);
        context.epoch = TIMELESS;
        context.complement = NONE;
        return context;
    }

    public void becomes(Context other) {
        successor = other;
        epoch = -1;
    }

    /** The context of a node that BuDDy has just returned, already cofactored by the live set. */
    public static synchronized Context of(int node) {
        return Bitsets.inUse() ? Bitsets.of(node) : Diagrams.of(node);
    }

    /** For the two representations: this is the present form of its set. */
    Context confirmed() {
        epoch = epochNow;
        successor = null;
        return this;
    }

    static void forgetResults() {
        java.util.Arrays.fill(results, null);
    }

    public static void liveSetShrank() {
        epochNow++;
        Bitsets.liveSetShrank();
    }

    /** Its BDD, exact within the live set. */
    public int node() {
        if (node == NO_NODE) {
            node = Bitsets.nodeOf(this);
        }
        return node;
    }

    /** Whether it is every live configuration, if only provisionally. */
    public boolean isWhole() {
        return now().node == ALL.node;
    }

    public boolean isEmpty() {
        return now() == NONE;
    }

    /** How many live configurations it has, roughly. */
    public double count() {
        return Bitsets.inUse() ? Bitsets.count(now()) : Native.count(now().node);
    }

    public Context now() {
        return epoch >= epochNow ? this : refresh();
    }

    @DontInline
    private Context refresh() {
        synchronized (Context.class) {
            Context present = successor != null ? successor.now()
                    : members != null ? Bitsets.stillLive(this) : Diagrams.of(Native.cofactor(node));
            if (present != this) {
                successor = present;
            }
            return present;
        }
    }

    public Context not() {
        Context self = now();
        return self.complement != null ? self.complement.now() : negate(self);
    }

    @DontInline
    private static synchronized Context negate(Context context) {
        context.complement = context.members != null ? Bitsets.not(context)
                : Diagrams.of(Native.apply(WITHOUT, ALL.node, context.node));
        context.complement.complement = context;
        return context.complement;
    }

    public Context and(Context other) {
        Context left = now();
        Context right = other.now();
        if (left == right || right == ALL || left == NONE) {
            return left;
        }
        if (left == ALL || right == NONE) {
            return right;
        }
        return left.complement == right ? NONE : apply(AND, left, right);
    }

    @DontInline
    public Context or(Context other) {
        Context left = now();
        Context right = other.now();
        if (left == right || right == NONE || left == ALL) {
            return left;
        }
        if (left == NONE || right == ALL) {
            return right;
        }
        return left.complement == right ? ALL : apply(OR, left, right);
    }

    @DontInline
    public Context without(Context other) {
        Context left = now();
        Context right = other.now();
        if (left == ALL || right.complement != null) {
            return left.and(right.not());
        }
        return left == right || left == NONE ? NONE : apply(WITHOUT, left, right);
    }

    /** A context that is the same within the domain, and as simple as can be found. */
    public Context relativeTo(Context domain) {
        if (Bitsets.inUse() || isWhole() || isEmpty() || domain.isWhole() || domain.isEmpty()) {
            return now();
        }
        return of(Native.simplify(now().node, domain.now().node));
    }

    @DontInline
    private static Context apply(int operation, Context left, Context right) {
        if (left.node == ALL.node || right.node == ALL.node) {
            // One is provisional.
            Context whole = left.node == ALL.node ? left : right;
            return operation == OR ? whole : operation == WITHOUT ? right.not() : whole == left ? right : left;
        }
        if (Bitsets.areShort()) {
            return Bitsets.apply(operation, left, right);
        }
        boolean swap = operation != WITHOUT && left.serial > right.serial;
        return swap ? cached(operation, right, left) : cached(operation, left, right);
    }

    private static Context cached(int operation, Context left, Context right) {
        int hash = left.serial * 0x9E3779B1 + right.serial * 0x85EBCA6B >>> Integer.SIZE - cacheBits;
        int at = 3 * (operation << cacheBits | hash);
        if (results[at] == left && results[at + 1] == right) {
            return results[at + 2].now();
        }
        synchronized (Context.class) {
            Context result = Bitsets.inUse() ? Bitsets.apply(operation, left, right)
                    : Diagrams.of(Native.apply(operation, left.node, right.node));
            results[at] = left;
            results[at + 1] = right;
            results[at + 2] = result;
            // Each of many alternatives meets each of many contexts, again and again.
            if (cacheBits < MOST_CACHE_BITS && ++misses > 16 << cacheBits) {
                results = new Context[3 * 3 << cacheBits + 2];
                cacheBits += 2;
            }
            return result;
        }
    }

    public void markReported() {
        reported = true;
    }

    /** Counts an object made under it. True just once: when it has made enough to deserve a stamp. */
    public boolean earnsStamp() {
        return stamp < 0 && ++stamp == 0;
    }

    /** Positive, or 0 if no stamp can be had. */
    public void takeStamp(int given) {
        stamp = given;
    }

    public static int epochNow() {
        return epochNow;
    }

    public boolean isReported() {
        return reported;
    }

    public int stamp() {
        return stamp;
    }
}
