package vlift.runtime.models.files;

import java.util.HashMap;
import java.util.Map;
import vlift.runtime.contexts.Context;
import vlift.runtime.state.Live;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Merge;
import vlift.runtime.values.Narrowing;
import vlift.runtime.values.Prim;

/**
 * A conditional value outside the heap. One call sets it for many parts of its context in turn, each once, so the
 * changes wait for {@link #commit} and are merged in one step.
 */
final class Cell {
    /** The configurations that have it at all. */
    private final Context domain;
    private Object value;
    private Merge changes;

    Cell(Context domain, Object value) {
        this.domain = domain;
        this.value = value;
    }

    /** Under the running context, as it was before the call. */
    Object here() {
        return Choice.here(value);
    }

    /** A choice unless all its configurations agree. */
    Object everywhere() {
        return value instanceof Choice choice && !domain.isEmpty() ? choice.within(domain.now()) : value;
    }

    /** Whether it has another value in any part of the running context. */
    boolean isOtherThan(Prim given) {
        Context running = Strand.context().and(domain);
        return !running.isEmpty() && !Prim.same(value instanceof Choice choice ? choice.within(running) : value, given);
    }

    boolean isUnused() {
        return domain.isEmpty();
    }

    void set(Context context, Object changed) {
        changes = (changes == null ? new Merge() : changes).add(context, changed);
    }

    void commit() {
        if (changes == null) {
            return;
        }
        Context changed = changes.domain().now();
        if (!domain.isEmpty()) {
            value = joinEqual(new Merge().add(changed, changes.result()).add(domain.without(changed), value).result());
        }
        changes = null;
    }

    private static Object joinEqual(Object merged) {
        if (!(merged instanceof Choice choice) || choice.values[0] instanceof Prim) {
            return merged;
        }
        Map<Object, Object> known = new HashMap<>();
        Merge joined = new Merge();
        for (int i = 0; i < choice.values.length; i++) {
            Object equal = known.putIfAbsent(choice.values[i], choice.values[i]);
            joined.add(choice.conditions[i], equal == null ? choice.values[i] : equal);
        }
        return joined.result();
    }

    /** Narrows until it has one value, and keeps some of the running context. It must not be unused. */
    Object settle(String cause) {
        commit();
        if (everywhere() instanceof Choice choice) {
            Context running = Strand.context().and(domain);
            value = Narrowing.decide(choice, running.isEmpty() ? domain.now() : running, cause);
            for (int i = 0; i < choice.values.length; i++) {
                if (Prim.same(choice.values[i], value)) {
                    Live.keep(domain.not().or(choice.conditions[i]), cause);
                }
            }
        }
        return everywhere();
    }
}
