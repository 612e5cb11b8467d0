package vlift.runtime.dispatch;

import vlift.runtime.linking.DynamicSite;
import vlift.runtime.symbols.Words;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Step;

/** SwitchBootstraps' typeSwitch and enumSwitch: the index of the first label, from a given one, that matches. */
public final class PatternSwitch extends DynamicSite {
    public PatternSwitch(Words words) {
        super(words);
    }

    @Override
    public Object call(Object[] arguments) {
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                int label = operands[0] == null ? -1 : Prim.asInt(operands[1]);
                while (label >= 0 && label < constants.size() && !matches(value(label), operands[0])) {
                    label++;
                }
                return Prim.of(label);
            }
        }.each(arguments);
    }

    private boolean matches(Object label, Object selector) {
        if (label instanceof Class<?> type) {
            return type.isInstance(selector);
        }
        if (label instanceof EnumLabel constant) {
            return constant.matches(selector);
        }
        if (label instanceof Integer number) {
            return selector instanceof Character letter ? number == letter.charValue()
                    : selector instanceof Integer || selector instanceof Short || selector instanceof Byte
                    ? number == ((Number) selector).intValue() : false;
        }
        return label.equals(name.equals("enumSwitch") ? ((Enum<?>) selector).name() : selector);
    }
}
