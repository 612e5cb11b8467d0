package vlift.runtime.models;

import java.util.List;
import vlift.runtime.contexts.Context;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Step;
import vlift.runtime.values.Text;

/** The methods of String that need not spell out a {@link Text}. */
final class TextModel implements Model {
    @Override
    public Object call(Target target, Object[] arguments) {
        Object text = arguments[0];
        switch (target.name) {
            case "toString":
                return text;
            case "getClass":
                return String.class;
            case "length":
                return Text.length(text);
            case "isEmpty":
                Context filled = Context.NONE;
                for (Text.Piece piece : Text.flatten(text, Strand.context())) {
                    filled = ((String) piece.text()).isEmpty() ? filled : filled.or(piece.condition());
                }
                return Choice.flag(filled.not());
            default:
                break;
        }
        if (target.name.equals("concat") && arguments[1] instanceof String tail && !tail.isEmpty()) {
            return Text.join(List.of(new Text.Piece(Context.ALL, text), new Text.Piece(Context.ALL, tail)));
        }
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                return Dispatch.call(target, operands);
            }
        }.eachOfFirst(1, arguments);
    }
}
