package vlift.runtime.models;

import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Solo;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;

/**
 * The program supplies the JDK with charsets, zones, locale data or handlers of URLs. Any direct call may then ask it,
 * under any context, and keep the answer for all configurations; so sharing ends.
 */
final class ProviderModel extends ForeignModel {
    @Override
    public Kind beforeReal(Target target, Object first, Object second, Kind kind) {
        Initialisation.requireNoneEarly(target.cause());
        Solo.goSolo(target.cause());
        return kind;
    }
}
