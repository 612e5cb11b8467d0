package vlift.runtime.state;

import java.util.Arrays;
import vlift.runtime.contexts.Context;

/**
 * What passes between a method's two copies: the variables that a plain copy leaves when it hands over, and the
 * loop that it is to enter when a lifted frame calls it.
 */
public final class Transfer {
    /** A site number that says: this code cannot hand over, so narrow instead. */
    public static final int NOWHERE = -1;

    private int site;
    /** From the top down. */
    private Object[] stack = new Object[8];
    private int depth;
    private Object[] locals = new Object[32];
    private int localsUsed;
    /** From a side that hands over: the rest of the method's context, and where it waits. */
    private Context waiting = Context.NONE;
    private int waitingRank;
    /** The method whose plain copy last handed over and has since returned. */
    private Class<?> resumedOwner;
    private String resumedName;
    /** The site of the loop that the plain copy about to start must go to, or 0. */
    private int wantedLoop;
    private boolean loading;

    void startAt(int where) {
        site = where;
    }

    public int site() {
        return site;
    }

    public void push(Object value) {
        if (depth == stack.length) {
            stack = Arrays.copyOf(stack, depth * 2);
        }
        stack[depth++] = value;
    }

    public void store(Object value, int slot) {
        if (slot >= locals.length) {
            locals = Arrays.copyOf(locals, slot * 2);
        }
        locals[slot] = value;
        localsUsed = Math.max(localsUsed, slot + 1);
    }

    public Object local(int slot) {
        return slot < localsUsed ? locals[slot] : null;
    }

    public void copyLocals(Object[] variables) {
        for (int i = 0; i < localsUsed; i++) {
            variables[i] = locals[i];
        }
    }

    /** Moves the stack to the variables from this one up, and forgets all that was left. Gives the top's position. */
    public int moveStack(Object[] variables, int first) {
        int top = first + depth - 1;
        for (int i = 0; i < depth; i++) {
            variables[top - i] = stack[i];
            stack[i] = null;
        }
        while (localsUsed > 0) {
            locals[--localsUsed] = null;
        }
        depth = 0;
        waiting = Context.NONE;
        return top;
    }

    public void leaveWaiting(Context context, int rank) {
        waiting = context;
        waitingRank = rank;
    }

    public Context waiting() {
        return waiting;
    }

    public int waitingRank() {
        return waitingRank;
    }

    /** The name is interned. */
    public void noteResumed(Class<?> owner, String name) {
        resumedOwner = owner;
        resumedName = name;
    }

    public void forgetResumed() {
        resumedOwner = null;
    }

    public boolean wasResumed(Class<?> owner, String name) {
        return resumedOwner == owner && resumedName == name;
    }

    public void askForLoop(int loop) {
        wantedLoop = loop;
        loading = true;
    }

    public boolean wantsLoop() {
        return wantedLoop != 0;
    }

    public int takeLoop() {
        int loop = wantedLoop;
        wantedLoop = 0;
        return loop;
    }

    /** Whether the plain copy has yet to fetch the loop's locals. */
    public boolean isLoading() {
        return loading;
    }

    public void endLoading() {
        loading = false;
    }
}
