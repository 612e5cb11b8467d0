package vlift.runtime.models;

import java.util.Arrays;
import java.util.Properties;
import java.util.Set;
import vlift.runtime.barrier.Barrier;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.contexts.Context;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Overlay;
import vlift.runtime.heap.Reach;
import vlift.runtime.heap.Records;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.values.OptionValues;
import vlift.runtime.values.Settings;
import vlift.runtime.values.Step;

/**
 * The system's Properties in the program's hands. Their methods run lifted, down to the map inside. Its basic
 * methods work on {@link Settings}, and a {@link PropertyView} has those that build on them. Any other makes all
 * properties real, and pins the map.
 */
final class PropertiesModel implements Model {
    private static final Set<String> BASIC = Set.of("get", "put", "remove", "size", "names");

    private static final class Open extends Overlay {
        @Override
        public void settle(Object map, Context domain, String cause) {
            Settings.makeReal(cause);
            Reach.pin(map, cause);
        }

        @Override
        public boolean settlesAnywhere() {
            return true;
        }

        @Override
        public boolean hidesFields() {
            return true;
        }
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        Initialisation.demote();
        if (target.isStatic) {
            return handOut(target, arguments);
        }
        if (!BASIC.contains(target.name)) {
            return onView(target, arguments);
        }
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                return onMap(target, operands);
            }
        }.each(arguments);
    }

    private static Object handOut(Target target, Object[] arguments) {
        if (!PropertyWatch.isInPlace()) {
            return Foreign.call(target, arguments);
        }
        Properties properties = System.getProperties();
        Object map = Memory.field(properties, Properties.class, "map");
        if (Records.enter(map).overlay() == null && !Records.find(map).isPinned()) {
            Records.setOverlay(map, new Open());
        }
        return properties;
    }

    private static Object onMap(Target target, Object[] operands) {
        Object key = operands.length > 1 ? operands[1] : null;
        if (target.name.equals("get")) {
            boolean isOpen = Settings.isOpen(OptionValues.PROPERTY, key);
            return isOpen                   ? Settings.valueOf(OptionValues.PROPERTY, key)
                    : key instanceof String ? Invoker.invoke(target, operands)
                                            : Foreign.call(target, operands);
        }
        if (operands.length == 1) {
            Kind kind = target.result == 'I' ? Kind.ALWAYS : Kind.MAKES;
            return Settings.haveSameNames() ? Barrier.callAs(kind, target, operands) : Foreign.call(target, operands);
        }
        boolean isText = operands.length == 2 || operands[2] instanceof String;
        if (!isText || !SettingModel.canStore(key) || !PropertyWatch.isText(operands[0], key)) {
            return Foreign.call(target, operands);
        }
        return SettingModel.store((String) key, operands.length == 2 ? null : operands[2]);
    }

    private static Object onView(Target target, Object[] arguments) {
        Object view = Records.born(new PropertyView((PropertyWatch) arguments[0]));
        String descriptor = target.name.equals("keySet") ? "()Ljava/util/Set;" : target.descriptor;
        return Dispatch.invoke(view, target.name, descriptor, Arrays.copyOfRange(arguments, 1, arguments.length));
    }

    @Override
    public Kind beforeReal(Target target, Object first, Object second, Kind kind) {
        return target.isStatic ? kind : Kind.GLOBAL;
    }
}
