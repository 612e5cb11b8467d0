package vlift.runtime.contexts;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.jni.Native;

/** Contexts as BuDDy's nodes, cofactored by the live set. A node is referenced for as long as its context lives. */
final class Diagrams {
    private static final int LOOK_EVERY = 256;
    private static final int NODES_BETWEEN_COLLECTIONS = 1_500_000;
    private static final ReferenceQueue<Context> DEAD = new ReferenceQueue<>();
    private static Interned[] byNode = new Interned[1024];
    private static int made;
    /** Half of SPACE_MAX_NODES in lib/formula/space.h, at which BuDDy gives up in mid-operation. */
    private static int mostNodes = 4_000_000;
    private static int collectAt = NODES_BETWEEN_COLLECTIONS;
    private static NodeLimit limit;

    private static final class Interned extends WeakReference<Context> {
        private int node;

        Interned(Context context, int node) {
            super(context, DEAD);
            this.node = node;
        }

        void release() {
            Native.release(node);
            node = 0;
        }
    }

    private Diagrams() {
    }

    static void start(String setting, NodeLimit told) {
        limit = told;
        mostNodes = setting == null ? mostNodes : Math.min(mostNodes, Integer.parseInt(setting));
        collectAt = Math.min(collectAt, mostNodes);
    }

    @DontInline
    static Context of(int node) {
        if (node < 0) {
            throw limit.exceeded("conditions too complex for the limit on BDD nodes");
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
            if ((++made & LOOK_EVERY - 1) == 0) {
                releaseDead();
            }
        }
        return context.confirmed();
    }

    /** A context is small to Java and may be large to BuDDy, so it is BuDDy's growth that calls for a collection. */
    @DontInline
    private static void releaseDead() {
        boolean crowded = Native.nodesInUse() > collectAt;
        if (crowded) {
            Context.forgetResults();
            System.gc();
            for (int node = 0; node < byNode.length; node++) {
                if (byNode[node] != null && byNode[node].refersTo(null)) {
                    byNode[node].release();
                    byNode[node] = null;
                }
            }
        }
        for (Object dead = DEAD.poll(); dead != null; dead = DEAD.poll()) {
            ((Interned) dead).release();
        }
        if (crowded) {
            int inUse = Native.collectNodes();
            collectAt = inUse + Math.min(NODES_BETWEEN_COLLECTIONS, mostNodes);
            if (inUse > mostNodes) {
                limit.approached("conditions that need more than " + mostNodes + " BDD nodes");
            }
        }
    }
}
