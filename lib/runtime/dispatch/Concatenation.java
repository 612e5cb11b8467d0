package vlift.runtime.dispatch;

import java.util.ArrayList;
import java.util.List;
import vlift.runtime.contexts.Context;
import vlift.runtime.linking.DynamicSite;
import vlift.runtime.state.Strand;
import vlift.runtime.symbols.Descriptors;
import vlift.runtime.symbols.Words;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Fork;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Text;

/** String concatenation, by StringConcatFactory's recipes. */
public final class Concatenation extends DynamicSite {
    private static final char ARGUMENT = 1;
    private static final char CONSTANT = 2;

    private final String types;
    /** Fixed strings, and null where the next argument goes. */
    private final List<String> parts = new ArrayList<>();

    public Concatenation(Words words) {
        super(words);
        types = Descriptors.letters(descriptor);
        String recipe = constants.isEmpty() ? String.valueOf(ARGUMENT).repeat(types.length() - 1) : (String) value(0);
        StringBuilder fixed = new StringBuilder();
        int constant = 1;
        for (char letter : recipe.toCharArray()) {
            if (letter == ARGUMENT) {
                parts.add(fixed.toString());
                parts.add(null);
                fixed.setLength(0);
            } else {
                fixed.append(letter == CONSTANT ? value(constant++) : Character.valueOf(letter));
            }
        }
        parts.add(fixed.toString());
    }

    @Override
    public Object call(Object[] arguments) {
        List<Text.Piece> pieces = new ArrayList<>();
        boolean conditional = false;
        int argument = 0;
        for (String part : parts) {
            Object text = part != null ? part : textOf(arguments[argument], types.charAt(argument++));
            if (Strand.isOver()) {
                return null;
            }
            conditional |= text instanceof Choice;
            pieces.add(new Text.Piece(Context.ALL, text));
        }
        if (conditional) {
            return Text.join(pieces);
        }
        StringBuilder joined = new StringBuilder();
        for (Text.Piece piece : pieces) {
            joined.append((String) piece.text());
        }
        return joined.isEmpty() ? new String() : joined.toString();
    }

    /** As String.valueOf, except that the result is null where a toString() gave null. */
    public static Object textOf(Object given, char type) {
        Object value = Choice.lazilyHere(given);
        if (value instanceof Choice choice && !(value instanceof Text)) {
            Fork fork = new Fork(choice);
            while (fork.next()) {
                fork.yields(textOf(fork.value(), type));
            }
            return fork.join();
        }
        if (value instanceof String || value instanceof Text) {
            return value;
        }
        if (type != 'L' || value == null) {
            return String.valueOf(Prim.box(value, type));
        }
        return Dispatch.invoke(value, "toString", "()Ljava/lang/String;");
    }
}
