package vlift.runtime.values;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import vlift.runtime.contexts.Context;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;

/** A text in each of its variants: a private builder for each part of a context. */
public final class Spellings {
    private final List<Context> conditions = new ArrayList<>();
    private final List<StringBuilder> builders = new ArrayList<>();

    public Spellings(Context domain, CharSequence start) {
        conditions.add(domain);
        builders.add(new StringBuilder(start));
    }

    /** Takes unconditional pieces. */
    public void append(List<Text.Piece> pieces) {
        for (Text.Piece piece : pieces) {
            String text = (String) piece.text();
            if (text.isEmpty()) {
                continue;
            }
            for (int i = builders.size() - 1; i >= 0; i--) {
                StringBuilder builder = own(i, piece.condition());
                if (builder != null) {
                    builder.append(text);
                }
            }
            if (builders.size() > Run.MOST_ALTERNATIVES) {
                Narrowing.decide(variants(Strand.context()), "a text with too many variants");
                dropUnused();
            }
        }
    }

    /** Forgets variants that no live configuration has; if many remain, they lie outside the context. */
    private void dropUnused() {
        mergeEqual();
        if (builders.size() > Run.MOST_ALTERNATIVES / 2) {
            Live.keep(Strand.context(), "a text with too many variants");
            mergeEqual();
        }
    }

    /** The builder of variant i, split off for just this condition; null if the two do not meet. */
    private StringBuilder own(int i, Context condition) {
        Context whole = conditions.get(i).now();
        Context part = whole.and(condition);
        if (part == Context.NONE) {
            return null;
        }
        if (part != whole) {
            StringBuilder original = builders.get(i);
            conditions.add(whole.without(condition));
            builders.add(new StringBuilder(original.capacity()).append(original));
            conditions.set(i, part);
        }
        return builders.get(i);
    }

    /** The builders that the context sees, for reading. */
    public Object variants(Context context) {
        Merge merge = new Merge();
        for (int i = 0; i < builders.size(); i++) {
            Context part = conditions.get(i).and(context);
            if (part != Context.NONE) {
                merge.append(part, builders.get(i));
            }
        }
        return merge.result();
    }

    /** The builders that the context sees, none shared with a configuration outside it. */
    public Object privateVariants(Context context) {
        for (int i = builders.size() - 1; i >= 0; i--) {
            own(i, context);
        }
        return variants(context);
    }

    public int longest() {
        int longest = 0;
        for (StringBuilder builder : builders) {
            longest = Math.max(longest, builder.length());
        }
        return longest;
    }

    public void mergeEqual() {
        Map<String, Integer> seen = new HashMap<>();
        int kept = 0;
        for (int i = 0; i < builders.size(); i++) {
            if (conditions.get(i).isEmpty()) {
                continue;
            }
            Integer twin = seen.putIfAbsent(builders.get(i).toString(), kept);
            if (twin != null) {
                conditions.set(twin, conditions.get(twin).or(conditions.get(i)));
            } else {
                conditions.set(kept, conditions.get(i));
                builders.set(kept++, builders.get(i));
            }
        }
        conditions.subList(kept, conditions.size()).clear();
        builders.subList(kept, builders.size()).clear();
    }

    /** New strings, one for each distinct text in the context. */
    public Object strings(Context context) {
        Map<String, String> distinct = new HashMap<>();
        Merge merge = new Merge();
        for (int i = 0; i < builders.size(); i++) {
            Context part = conditions.get(i).and(context);
            if (part != Context.NONE) {
                String text = builders.get(i).toString();
                String twin = distinct.putIfAbsent(text, text);
                merge.add(part, twin != null ? twin : text);
            }
        }
        return merge.result();
    }
}
