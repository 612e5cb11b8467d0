package vlift.runtime.models;

import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Live;

/** A rare method that depends on marks which shared calls leave in the JDK, whoever made them. */
final class UnsharedModel extends ForeignModel {
    @Override
    public Kind beforeReal(Target target, Object first, Object second, Kind kind) {
        throw Live.stop(target.cause());
    }
}
