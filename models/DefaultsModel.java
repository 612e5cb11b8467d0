package vlift.runtime.models;

import java.util.Locale;
import java.util.TimeZone;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.heap.Globals;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Reach;
import vlift.runtime.heap.Type;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Step;

/** Locale.setDefault and TimeZone.setDefault: the real method makes the change, which then holds for its context. */
final class DefaultsModel implements Model {
    private static final Globals.Setting LOCALE =
            new Globals.Setting(Locale.class, "defaultLocale", "defaultDisplayLocale", "defaultFormatLocale") { };

    /** The JDK keeps a copy of the zone, and gives out copies of that. */
    private static final Globals.Setting ZONE = new Globals.Setting(TimeZone.class, "defaultTimeZone") {
        @Override
        protected boolean areAlike(Object one, Object other) {
            return one == other || one != null && other != null && one.getClass() == other.getClass()
                    && !Type.of(one.getClass()).lifted && one.equals(other);
        }
    };

    @Override
    public Object call(Target target, Object[] arguments) {
        Initialisation.demote();
        Initialisation.beforeGlobalChange(target.cause());
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                Choice variants = Globals.variantsIn(Strand.context());
                if (variants != null) {
                    return eachVariant(variants, operands);
                }
                // The JDK only copies a zone, unless the program's class has its own way to do that.
                Object value = operands[operands.length - 1];
                if (value != null && !Type.of(value.getClass()).isPlatform()
                        || Reach.lookIfReal(operands, Integer.MAX_VALUE) < 0) {
                    return Foreign.call(target, operands);
                }
                Globals.Setting setting = target.owner == Locale.class ? LOCALE : ZONE;
                Run.noteEffect();
                Globals.install();
                setting.beforeChange();
                Invoker.invoke(target, operands);
                setting.afterChange();
                return null;
            }
        }.each(arguments);
    }

    @Override
    public boolean readiesSolo(String method, Object[] operands, String cause) {
        return true;
    }
}
