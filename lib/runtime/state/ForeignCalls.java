package vlift.runtime.state;

import java.util.Arrays;
import vlift.runtime.rules.Kind;

/** A thread's open calls of unlifted code. Each has a level: the number of those that were open before it. */
public final class ForeignCalls {
    int depth;
    /** For the direct call under way, if what it makes must be told from what it could reach. */
    Adopter adopter;
    private Object[] callees = new Object[8];
    private Kind[] kinds = new Kind[8];

    /** The callee only serves to word a cause. */
    public void open(Object callee, Kind kind) {
        if (depth == kinds.length) {
            kinds = Arrays.copyOf(kinds, depth * 2);
            callees = Arrays.copyOf(callees, depth * 2);
        }
        callees[depth] = callee;
        kinds[depth++] = kind;
    }

    public void closeFrom(int level) {
        depth = level;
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
