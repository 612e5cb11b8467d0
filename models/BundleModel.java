package vlift.runtime.models;

import vlift.runtime.barrier.Barrier;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Type;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.models.files.Disk;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;

/** ResourceBundle.getBundle. The JDK caches a bundle, so it runs the program's code for one only the first time. */
final class BundleModel implements Model {
    @Override
    public Route route(Target target, Object first, Object second) {
        return Strand.isPartial() || !Disk.isReal() ? Route.MODEL : Route.KIND;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        long effects = Run.effects();
        Context asking = Strand.context();
        Initialisation.demote();
        boolean readsReal = arguments[0] instanceof String name
                && !Disk.mayHold(name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('/')) + 1));
        Object bundles = Barrier.callAs(readsReal ? Kind.PURE : target.rule.kind, target, arguments);
        boolean isOwnClass = false;
        for (Object each : Strand.isOver() ? new Object[0] : Choice.alternatives(bundles).values) {
            isOwnClass |=
                    each != null && Type.of(each.getClass()).lifted && !Type.of(each.getClass()).isGuardedPlatform();
        }
        if ((isOwnClass || Run.effects() != effects) && !asking.isEmpty()) {
            Live.keep(asking, target.cause());
        }
        return bundles;
    }
}
