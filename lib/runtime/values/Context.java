package vlift.runtime;

/**
 * A set of configurations, interned, so that two contexts which agree on the live configurations are one object.
 * It is a BDD ({@link Diagrams}), or in a run with few configurations a bit for each ({@link Bitsets}).
 *
 * <p>A stored context goes stale when the live set shrinks; {@link #now} gives its present form, and the
 * operations take stale operands.
 */
public final class Context {
    static final Context NONE = new Context(0, null);
    static final Context ALL = new Context(1, null);
    static final int NO_NODE = -1;

    private static final int CACHE_BITS = 15;
    private static final int TIMELESS = Integer.MAX_VALUE;
    /** Triples of two operands and their conjunction. */
    private static final Context[] CONJUNCTIONS = new Context[3 << CACHE_BITS];
    private static int epochNow;
    private static int made;

    /** Null for a BDD, and for all or none. */
    final long[] members;
    /** Whether the report already knows that options meet in this context. */
    boolean reported;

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

    /** All configurations, under an identity of its own until {@link #becomes} gives it another. */
    static Context provisional() {
        Context context = new Context(ALL.node, null);
        context.epoch = TIMELESS;
        context.complement = NONE;
        return context;
    }

    void becomes(Context other) {
        successor = other;
        epoch = -1;
    }

    /** The context of a node that BuDDy has just returned, already cofactored by the live set. */
    static synchronized Context of(int node) {
        return Bitsets.inUse ? Bitsets.of(node) : Diagrams.of(node);
    }

    /** For the two representations: this is the present form of its set. */
    Context confirmed() {
        epoch = epochNow;
        successor = null;
        return this;
    }

    static void liveSetShrank() {
        epochNow++;
        Bitsets.liveSetShrank();
    }

    /** Its BDD, exact within the live set. */
    int node() {
        if (node == NO_NODE) {
            node = Bitsets.nodeOf(this);
        }
        return node;
    }

    /** Whether it is every live configuration, if only provisionally. */
    boolean isWhole() {
        return now().node == ALL.node;
    }

    boolean isEmpty() {
        return now() == NONE;
    }

    /** How many live configurations it has, roughly. */
    double count() {
        return Bitsets.inUse ? Bitsets.count(now()) : Native.count(now().node);
    }

    Context now() {
        return epoch >= epochNow ? this : refresh();
    }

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

    Context not() {
        Context self = now();
        return self.complement != null ? self.complement.now() : negate(self);
    }

    private static synchronized Context negate(Context context) {
        context.complement = context.members != null ? Bitsets.not(context) : Diagrams.of(Native.not(context.node));
        context.complement.complement = context;
        return context.complement;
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
        return left.complement == right ? NONE : meet(left, right);
    }

    private static Context meet(Context left, Context right) {
        if (left.node == ALL.node || right.node == ALL.node) {
            return left.node == ALL.node ? right : left;
        }
        if (Bitsets.areShort) {
            return Bitsets.and(left, right);
        }
        return left.serial < right.serial ? conjoin(left, right) : conjoin(right, left);
    }

    private static Context conjoin(Context left, Context right) {
        int at = 3 * (left.serial * 0x9E3779B1 + right.serial * 0x85EBCA6B >>> Integer.SIZE - CACHE_BITS);
        if (CONJUNCTIONS[at] == left && CONJUNCTIONS[at + 1] == right) {
            return CONJUNCTIONS[at + 2].now();
        }
        synchronized (Context.class) {
            Context result = Bitsets.inUse ? Bitsets.and(left, right) : Diagrams.of(Native.and(left.node, right.node));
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
        if (other == NONE || complement == other) {
            return other == NONE ? now() : ALL;
        }
        return Bitsets.areShort && members != null && other.members != null ? Bitsets.or(this, other)
                : not().and(other.not()).not();
    }

    Context without(Context other) {
        boolean direct = Bitsets.areShort && members != null && other.members != null && other.complement == null;
        return direct ? Bitsets.without(this, other) : and(other.not());
    }
}
