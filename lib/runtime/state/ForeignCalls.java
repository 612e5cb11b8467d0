package vlift.runtime.state;

import java.util.Arrays;
import vlift.runtime.rules.Kind;

/** A thread's open calls of unlifted code. Each has a level: the number of those that were open before it. */
public final class ForeignCalls {
    private static final int MORE_DISTRUST = 16;

    int depth;
    /** A bit for each level. */
    private long calm;
    private long distrust = 1;
    /** For the direct call under way, if what it makes must be told from what it could reach. */
    Adopter adopter;
    private Object[] callees = new Object[8];
    private Kind[] kinds = new Kind[8];

    private record Loading(Adopter waiting) {
        @Override
        public String toString() {
            return "a class loader";
        }
    }

    /** The callee only serves to word a cause. */
    public void open(Object callee, Kind kind) {
        if (depth == kinds.length) {
            kinds = Arrays.copyOf(kinds, depth * 2);
            callees = Arrays.copyOf(callees, depth * 2);
        }
        calm &= ~(1L << Math.min(depth, Long.SIZE - 1));
        callees[depth] = callee;
        kinds[depth++] = kind;
    }

    /** For a call that can start no thread, and keeps nothing. */
    public void openCalm(Object callee, Kind kind) {
        open(callee, kind);
        calm |= depth < Long.SIZE ? 1L << depth - 1 : 0;
    }

    public void closeIfCalm(int level) {
        depth = level < Long.SIZE - 1 && (calm >>> level & 1) != 0 && depth == level + 1 ? level : depth;
    }

    /** The run narrows, perhaps for a callback that was trusted. */
    void noteNarrowing() {
        distrust = depth > 0 && (calm & 1) != 0 ? Math.min(distrust * MORE_DISTRUST, Integer.MAX_VALUE) : distrust;
    }

    /** How many times longer than at first callbacks must have been calm. */
    public long distrust() {
        return distrust;
    }

    public void closeFrom(int level) {
        depth = level;
    }

    /** A class loader's method begins. The direct call that led to it goes on waiting for its result. */
    public void beginLoading() {
        open(new Loading(takeAdopter()), Kind.PURE);
    }

    public void endLoading() {
        int level = loadingLevel();
        if (level >= 0) {
            adopter = ((Loading) callees[level]).waiting();
            depth = level;
        }
    }

    public boolean isLoading() {
        return loadingLevel() >= 0;
    }

    private int loadingLevel() {
        int level = depth - 1;
        while (level >= 0 && !(callees[level] instanceof Loading)) {
            level--;
        }
        return level;
    }

    public Kind kindAt(int level) {
        return kinds[level];
    }

    public Object calleeAt(int level) {
        return callees[level];
    }

    Object innermostCallee() {
        return depth == 0 ? "the JDK" : callees[depth - 1];
    }

    /** A direct call is about to be made; null if its result needs no look. */
    public void awaitResult(Adopter waiting) {
        adopter = waiting;
    }

    /** Null if none waits. None does afterwards. */
    public Adopter takeAdopter() {
        Adopter waiting = adopter;
        adopter = null;
        return waiting;
    }

    void exchange(ForeignCalls other) {
        int ownDepth = depth;
        Adopter ownAdopter = adopter;
        Object[] ownCallees = callees;
        Kind[] ownKinds = kinds;
        calm = 0;
        depth = other.depth;
        adopter = other.adopter;
        callees = other.callees;
        kinds = other.kinds;
        other.depth = ownDepth;
        other.adopter = ownAdopter;
        other.callees = ownCallees;
        other.kinds = ownKinds;
    }
}
