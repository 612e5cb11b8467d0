package vlift.runtime.models;

import java.util.Locale;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Reach;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Slot;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Run;

/**
 * System.setOut, setErr and setIn, as stores into static fields. The streams are settled for unknown code, not pinned.
 */
final class RedirectionModel implements Model {
    @Override
    public Object call(Target target, Object[] arguments) {
        Initialisation.demote();
        Run.noteEffect();
        Slot field = Slot.named(System.class, target.name.substring("set".length()).toLowerCase(Locale.ROOT));
        Reach.noteStream(field);
        Shadows.write(System.class, field, arguments[0]);
        return null;
    }

    @Override
    public boolean readiesSolo(String method, Object[] operands, String cause) {
        return true;
    }

    @Override
    public Kind beforeReal(Target target, Object first, Object second, Kind kind) {
        return Kind.UNKNOWN;
    }
}
