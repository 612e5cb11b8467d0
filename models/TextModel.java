package vlift.runtime;

import java.util.List;

/** The methods of String that need not spell out a {@link Text}. */
final class TextModel {
    private TextModel() {
    }

    static Object call(Target target, Object[] arguments) {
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
                for (Text.Piece piece : Text.flatten(text, Run.context)) {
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
            Object apply(Object[] operands) {
                return Calls.call(target, operands);
            }
        }.eachOfFirst(1, arguments);
    }
}
