package vlift.runtime.models;

import java.util.ArrayList;
import java.util.List;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Shadows;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Relations;
import vlift.runtime.values.Step;
import vlift.runtime.values.Text;

/** The method behind String.join and StringJoiner: prefix, suffix, delimiter, an array and how much of it is used. */
final class JoinModel implements Model {
    @Override
    public Object call(Target target, Object[] arguments) {
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                String[] elements = (String[]) operands[0];
                List<Text.Piece> pieces = new ArrayList<>();
                pieces.add(new Text.Piece(Context.ALL, arguments[0]));
                for (int i = 0; elements != null && i < elements.length; i++) {
                    Context used = Relations.where(Prim.of(i), arguments[4], Relations.LESS);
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
