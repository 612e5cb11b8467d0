package vlift.runtime.values;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import vlift.runtime.contexts.Context;

/**
 * Merges what many sources hold, where each source counts in a context of its own and most agree on a value and its
 * condition. Those contexts are joined first, by unions that repeat and so are cached; cutting every value to every
 * source would build a new condition for each pair.
 */
public final class Gathering {
    private final List<Share> shares = new ArrayList<>();
    private final Map<Context, Share> byCondition = new IdentityHashMap<>();

    private static final class Share {
        final Object value;
        final Context condition;
        Context sources = Context.NONE;

        Share(Object value, Context condition) {
            this.value = value;
            this.condition = condition;
        }
    }

    /** The source that counts in this context has the value, which may be conditional, under the condition. */
    public void add(Context source, Context condition, Object value) {
        Share share = byCondition.get(condition);
        if (share == null || !Prim.same(share.value, value)) {
            share = new Share(value, condition);
            shares.add(share);
            byCondition.put(condition, share);
        }
        share.sources = share.sources.or(source);
    }

    public Merge merged() {
        Merge merge = new Merge();
        for (Share share : shares) {
            merge.add(share.condition.and(share.sources), share.value);
        }
        return merge;
    }
}
