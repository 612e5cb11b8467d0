package vlift.runtime;

import java.util.ArrayList;
import java.util.List;

/** A conditional string made of optional pieces. With n of them it stands for up to 2^n strings. */
final class Text extends Choice {
    /** Up to this many alternatives, a joined string is spelled out at once. */
    private static final int FEW = 16;

    /** A string, conditional or not, that is there where the condition holds. */
    record Piece(Context condition, Object text) {
    }

    /** Whether one has ever stayed folded, so that values need searching for them. */
    static boolean any;

    final List<Piece> pieces;
    /** The strings spelled out so far; they are kept because each must keep its identity. */
    private Object spelled;
    private Context spelledFor = Context.NONE;

    private Text(List<Piece> pieces) {
        super(null, null);
        this.pieces = pieces;
    }

    /** A new string of these pieces, under the running context. */
    static Object join(List<Piece> pieces) {
        Text text = new Text(pieces);
        long alternatives = 1;
        for (Piece piece : pieces) {
            if (piece.text() instanceof Text) {
                return text;
            }
            int ways = piece.text() instanceof Choice choice ? choice.values.length : 1;
            alternatives *= Run.context.and(piece.condition()) == Run.context ? ways : ways + 1;
            if (alternatives > FEW) {
                any = true;
                return text;
            }
        }
        return text.unfoldTexts(Run.context);
    }

    /** The unconditional pieces of any string, in order, as far as the context sees them. */
    static List<Piece> flatten(Object string, Context context) {
        List<Piece> flat = new ArrayList<>();
        List<Piece> stack = new ArrayList<>();
        stack.add(new Piece(context, string));
        while (!stack.isEmpty()) {
            Piece piece = stack.remove(stack.size() - 1);
            if (piece.condition() == Context.NONE) {
                continue;
            }
            if (piece.text() instanceof Text text) {
                for (int i = text.pieces.size() - 1; i >= 0; i--) {
                    Piece inner = text.pieces.get(i);
                    stack.add(new Piece(inner.condition().and(piece.condition()), inner.text()));
                }
            } else if (piece.text() instanceof Choice choice) {
                for (int i = 0; i < choice.values.length; i++) {
                    stack.add(new Piece(choice.conditions[i].and(piece.condition()), choice.values[i]));
                }
            } else {
                flat.add(new Piece(piece.condition(), String.valueOf(piece.text())));
            }
        }
        return flat;
    }

    /** The length of any string, without spelling it out. */
    static Object length(Object string) {
        Object length = Prim.ZERO;
        for (Piece piece : flatten(string, Run.context)) {
            Object more = Prim.of(((String) piece.text()).length());
            Context absent = Run.context.without(piece.condition());
            length = Arithmetic.add(length, Choice.either(piece.condition(), more, absent, Prim.ZERO));
        }
        return length;
    }

    @Override
    Object within(Context context) {
        return context.without(spelledFor) == Context.NONE ? unfoldTexts(context) : this;
    }

    @Override
    Object unfoldTexts(Context context) {
        Context missing = context.without(spelledFor);
        if (missing != Context.NONE) {
            Spellings spellings = new Spellings(missing, "");
            spellings.append(flatten(this, missing));
            spelled = new Merge().add(spelledFor, spelled).add(missing, spellings.strings(missing)).result();
            spelledFor = spelledFor.or(missing);
        }
        return spelled instanceof Choice choice ? choice.within(context.now()) : spelled;
    }
}
