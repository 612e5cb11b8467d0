package vlift.runtime.values;

import java.util.ArrayList;
import java.util.List;
import vlift.runtime.contexts.Context;
import vlift.runtime.state.Strand;

/** A conditional string made of optional pieces. With n of them it stands for up to 2^n strings. */
public final class Text extends Choice {
    /** Up to this many alternatives, a joined string is spelled out at once. */
    private static final int FEW = 16;

    /** A string, conditional or not, that is there where the condition holds. */
    public record Piece(Context condition, Object text) {
    }

    /** Whether one has ever stayed folded, so that values need searching for them. */
    private static boolean any;

    private final List<Piece> pieces;
    private final long longest;
    /** The strings spelled out so far; they are kept because each must keep its identity. */
    private Object spelled;
    private Context spelledFor = Context.NONE;

    private Text(List<Piece> pieces) {
        super(null, null);
        this.pieces = pieces;
        long sum = 0;
        for (Piece piece : pieces) {
            sum += longest(piece.text());
        }
        longest = Math.min(sum, Integer.MAX_VALUE);
    }

    /** A new string of these pieces, under the running context. */
    public static Object join(List<Piece> pieces) {
        Text text = new Text(pieces);
        long alternatives = 1;
        for (Piece piece : pieces) {
            if (piece.text() instanceof Text) {
                return text;
            }
            int ways = piece.text() instanceof Choice choice ? choice.values.length : 1;
            alternatives *= Strand.context().and(piece.condition()) == Strand.context() ? ways : ways + 1;
            if (alternatives > FEW) {
                any = true;
                return text;
            }
        }
        return text.unfoldTexts(Strand.context());
    }

    /** The unconditional pieces of any string, in order, as far as the context sees them. */
    public static List<Piece> flatten(Object string, Context context) {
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

    /** A length that no configuration's string passes. */
    public static long longest(Object string) {
        if (string instanceof Text text) {
            return text.longest;
        }
        if (!(string instanceof Choice choice)) {
            return String.valueOf(string).length();
        }
        long longest = 0;
        for (Object each : choice.values) {
            longest = Math.max(longest, longest(each));
        }
        return longest;
    }

    /** The length of any string, without spelling it out. */
    public static Object length(Object string) {
        Object length = Prim.ZERO;
        for (Piece piece : flatten(string, Strand.context())) {
            Object more = Prim.of(((String) piece.text()).length());
            Context absent = Strand.context().without(piece.condition());
            length = Numbers.add(length, Choice.either(piece.condition(), more, absent, Prim.ZERO));
        }
        return length;
    }

    @Override
    public Object within(Context context) {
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

    static boolean anyFolded() {
        return any;
    }
}
