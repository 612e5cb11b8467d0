package vlift.runtime;

import java.util.ArrayList;
import java.util.List;

/** The method behind String.join and StringJoiner: prefix, suffix, delimiter, an array and how much of it is used. */
final class JoinModel extends Model {
    @Override
    Object call(Target target, Object[] arguments) {
        return new Step() {
            @Override
            Object apply(Object[] operands) {
                String[] elements = (String[]) operands[0];
                List<Text.Piece> pieces = new ArrayList<>();
                pieces.add(new Text.Piece(Context.ALL, arguments[0]));
                for (int i = 0; elements != null && i < elements.length; i++) {
                    Context used = Tests.where(Prim.of(i), arguments[4], Tests.LESS);
                    if (used != Context.NONE) {
                        pieces.add(new Text.Piece(used, i == 0 ? "" : arguments[2]));
                        pieces.add(new Text.Piece(used, Shadows.readElement(elements, i)));
                    }
                }
                pieces.add(new Text.Piece(Context.ALL, arguments[1]));
                return Text.join(pieces);
            }
        }.each(arguments[3]);
    }
}
