package vlift.runtime;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Arrays;

/** Contexts as BuDDy's nodes, cofactored by the live set. A node is referenced for as long as its context lives. */
final class Diagrams {
    private static final ReferenceQueue<Context> DEAD = new ReferenceQueue<>();
    private static Interned[] byNode = new Interned[1024];

    private static final class Interned extends WeakReference<Context> {
        final int node;

        Interned(Context context, int node) {
            super(context, DEAD);
            this.node = node;
        }
    }

    private Diagrams() {
    }

    static Context of(int node) {
        if (node < 0) {
            throw Live.stop("conditions too complex for the limit on BDD nodes");
        }
        if (node < 2) {
            return node == 0 ? Context.NONE : Context.ALL;
        }
        if (node >= byNode.length) {
            byNode = Arrays.copyOf(byNode, node * 2);
        }
        Context context = byNode[node] == null ? null : byNode[node].get();
        if (context == null) {
            Native.retain(node);
            context = new Context(node, null);
            byNode[node] = new Interned(context, node);
            for (Object dead = DEAD.poll(); dead != null; dead = DEAD.poll()) {
                Native.release(((Interned) dead).node);
            }
        }
        return context.confirmed();
    }
}
