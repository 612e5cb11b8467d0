package vlift.runtime.models;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Overlay;
import vlift.runtime.heap.Records;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Narrowing;
import vlift.runtime.values.Spellings;
import vlift.runtime.values.Text;

/**
 * The conditional text of a StringBuilder or StringBuffer: a private builder per variant, then the pieces that have
 * been appended since. The pieces are spelled into the variants only when something needs the characters.
 */
final class BuilderOverlay extends Overlay {
    /** The builders whose real storage has grown in other steps than the program's appends would have taken. */
    private static final Map<Object, Boolean> REWRITTEN = new WeakHashMap<>();

    private final Context domain;
    private final Spellings spellings;
    private final List<Text.Piece> appended = new ArrayList<>();
    /** The last piece, while more text under the same condition may join it. */
    private final StringBuilder tail = new StringBuilder();
    private Context tailCondition = Context.NONE;

    /** The builder's, while no configuration's text can have outgrown it; else negative. */
    private int capacity;
    private long longest;

    BuilderOverlay(Context domain, CharSequence start) {
        this.domain = domain;
        capacity = capacityOf(start);
        longest = start.length();
        spellings = new Spellings(domain, start);
    }

    private static int capacityOf(Object builder) {
        return builder instanceof StringBuffer buffer ? buffer.capacity() : ((StringBuilder) builder).capacity();
    }

    /** Whether the real builder's capacity is that of all configurations. */
    static boolean hasTrueCapacity(Object builder) {
        Records.Entry entry = Records.find(builder);
        return !REWRITTEN.containsKey(builder)
                && !(entry != null && entry.overlay() instanceof BuilderOverlay overlay && overlay.capacity < 0);
    }

    /** After a method other than append has changed the variants. */
    void noteChange(boolean changesCapacity) {
        longest = spellings.longest();
        capacity = changesCapacity || longest > capacity ? -1 : capacity;
    }

    void append(Object text) {
        longest += Text.longest(text);
        capacity = longest > capacity ? -1 : capacity;
        if (!(text instanceof Choice)) {
            append(Strand.context(), String.valueOf(text));
            return;
        }
        for (Text.Piece piece : Text.flatten(text, Strand.context())) {
            append(piece.condition(), (String) piece.text());
        }
    }

    private void append(Context condition, String text) {
        if (condition != tailCondition) {
            closeTail();
            tailCondition = condition;
        }
        tail.append(text);
    }

    private void closeTail() {
        if (!tail.isEmpty()) {
            appended.add(new Text.Piece(tailCondition, tail.toString()));
            tail.setLength(0);
        }
    }

    /** A new string of the text under the running context. */
    Object text() {
        closeTail();
        Object start = spellings.strings(Strand.context());
        if (appended.isEmpty()) {
            return start;
        }
        List<Text.Piece> pieces = new ArrayList<>(appended.size() + 1);
        pieces.add(new Text.Piece(Context.ALL, start));
        pieces.addAll(appended);
        return Text.join(pieces);
    }

    /** Whether spelling it out is sure to stay within bounds. */
    boolean hasFewVariants() {
        return domain.count() <= Run.MOST_ALTERNATIVES;
    }

    Spellings spelled() {
        closeTail();
        spellings.append(appended);
        appended.clear();
        return spellings;
    }

    @Override
    public void settle(Object builder, Context where, String cause) {
        closeTail();
        StringBuilder text = (StringBuilder) Narrowing.decide(spellings.variants(where), where, cause);
        for (Text.Piece piece : appended) {
            if (Narrowing.decide(piece.condition(), where, cause)) {
                text.append((String) piece.text());
            }
        }
        install(builder, text);
    }

    @Override
    public boolean settlesAnywhere() {
        return true;
    }

    @Override
    public boolean hasVariants() {
        return true;
    }

    @Override
    public Object variants() {
        return spelled().variants(Strand.context());
    }

    @Override
    public void install(Object builder, Object variant) {
        if (capacity < 0) {
            REWRITTEN.put(builder, Boolean.TRUE);
        }
        write(builder, variant);
    }

    private static void write(Object builder, Object variant) {
        if (builder instanceof StringBuffer buffer) {
            buffer.replace(0, buffer.length(), variant.toString());
        } else {
            ((StringBuilder) builder).replace(0, Integer.MAX_VALUE, variant.toString());
        }
    }

    @Override
    public void absorb(Object builder) {
        write(spelled().privateVariants(Strand.context()), builder);
        noteChange(capacityOf(builder) != capacity);
        if (capacity < 0) {
            REWRITTEN.put(builder, Boolean.TRUE);
        }
    }
}
