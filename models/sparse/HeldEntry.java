package vlift.runtime.models.sparse;

import java.util.Arrays;
import vlift.runtime.barrier.Barrier;
import vlift.runtime.contexts.Context;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.heap.Overlay;
import vlift.runtime.heap.Records;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Live;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Fork;
import vlift.runtime.values.Merge;

/** A node that the program may hold as a map's entry, in the configurations where the map no longer uses it. */
final class HeldEntry extends Overlay {
    private Context spoiled = Context.NONE;
    private Context forwarded = Context.NONE;
    private Object successor;

    static HeldEntry of(Sparse.Item item) {
        if (Records.enter(item.node).overlay() instanceof HeldEntry known) {
            return known;
        }
        HeldEntry entry = new HeldEntry();
        Records.setOverlay(item.node, entry);
        return entry;
    }

    /** The real map has this node for it there. */
    void forward(Context where, Object node) {
        successor = new Merge().add(forwarded.without(where), successor).add(where, node).result();
        forwarded = forwarded.or(where);
    }

    /** The model cannot tell what the real entry would hold there. */
    void spoil(Context where) {
        spoiled = spoiled.or(where);
    }

    Object call(Target target, Object[] arguments) {
        if (spoiled.and(Strand.context()) != Context.NONE) {
            Strand.runUnder(spoiled.and(Strand.context()));
            throw Live.stop("an entry that is used after it has left a sorted map of optional entries");
        }
        Context own = Strand.context().without(forwarded);
        Fork fork = new Fork();
        if (fork.enter(forwarded)) {
            fork.yields(Dispatch.invoke(successor, target.name, target.descriptor,
                    Arrays.copyOfRange(arguments, 1, arguments.length)));
        }
        if (fork.enter(own)) {
            fork.yields(Barrier.callLifted(target, arguments.clone()));
        }
        return fork.join();
    }

    @Override
    public void settle(Object node, Context domain, String cause) {
        // It keeps its last value, as an entry may once its map has changed.
    }
}
