package vlift.runtime.lifecycle;

import java.util.ArrayList;
import java.util.List;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Slot;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Text;

/** Words an exception for the report. It only reads fields: getMessage() could run program code once too often. */
final class Causes {
    /** A message that may have more variants keeps only what they have in common. */
    private static final int MOST_VARIANTS = 256;
    private static final int LONGEST = 10_000;

    private Causes() {
    }

    /** A string for each part of the running context. */
    static List<Text.Piece> of(Throwable exception) {
        String type = exception.getClass().getName();
        List<Text.Piece> pieces = new ArrayList<>();
        add(pieces, type.substring(type.lastIndexOf('.') + 1));
        Object message = seen(exception, Slot.named(Throwable.class, "detailMessage"));
        boolean compares = exception instanceof AssertionError && addsComparison(exception);
        Context worded = Strand.context();
        if (message instanceof Choice choice && !(message instanceof Text)) {
            for (int i = 0; i < choice.values.length; i++) {
                worded = choice.values[i] == null ? worded.without(choice.conditions[i]) : worded;
            }
        }
        if (message != null && !(compares && "".equals(message))) {
            pieces.add(new Text.Piece(worded, ": "));
            pieces.addAll(Text.flatten(message, worded));
        } else if (compares) {
            add(pieces, ":");
        }
        if (compares) {
            add(pieces, " expected:<");
            add(pieces, seen(exception, fieldOf(exception, "fExpected")));
            add(pieces, "> but was:<");
            add(pieces, seen(exception, fieldOf(exception, "fActual")));
            add(pieces, ">");
        }
        return spell(pieces);
    }

    /** JUnit's failures of string comparisons put the two strings into their message only when asked for it. */
    private static boolean addsComparison(Throwable exception) {
        return fieldOf(exception, "fExpected") != null && fieldOf(exception, "fActual") != null;
    }

    private static Slot fieldOf(Throwable exception, String name) {
        Class<?> type = exception.getClass();
        while (type != null && !type.getName().endsWith(".ComparisonFailure")) {
            type = type.getSuperclass();
        }
        return type == null ? null : Slot.named(type, name);
    }

    private static Object seen(Throwable exception, Slot field) {
        Object value = Shadows.read(exception, field);
        return value instanceof Choice choice ? choice.within(Strand.context()) : value;
    }

    private static void add(List<Text.Piece> pieces, Object string) {
        pieces.addAll(Text.flatten(string, Strand.context()));
    }

    private static List<Text.Piece> spell(List<Text.Piece> pieces) {
        List<Context> parts = new ArrayList<>(List.of(Strand.context()));
        for (int i = 0; i < pieces.size() && parts.size() <= MOST_VARIANTS; i++) {
            for (int at = parts.size() - 1; at >= 0; at--) {
                Context part = parts.get(at);
                Context within = part.and(pieces.get(i).condition());
                if (within != part && within != Context.NONE) {
                    parts.set(at, within);
                    parts.add(part.without(within));
                }
            }
        }
        List<Text.Piece> variants = new ArrayList<>();
        for (Context part : parts.size() > MOST_VARIANTS ? List.of(Strand.context()) : parts) {
            variants.add(new Text.Piece(part, spell(pieces, part)));
        }
        return variants;
    }

    private static String spell(List<Text.Piece> pieces, Context context) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < pieces.size() && text.length() < LONGEST; i++) {
            Context within = context.and(pieces.get(i).condition());
            if (within == context) {
                text.append((String) pieces.get(i).text());
            } else if (within != Context.NONE && text.charAt(text.length() - 1) != '…') {
                text.append('…');
            }
        }
        return text.length() > LONGEST ? text.substring(0, LONGEST).concat("…") : text.toString();
    }
}
