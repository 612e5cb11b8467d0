package vlift.runtime.state;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import vlift.runtime.contexts.Context;

/** A static initialiser that began under a partial context, and runs as if for all configurations. */
public final class Speculation {
    public final Class<?> owner;
    /** The context that began the outermost speculation: the only one in which this one is sure to be due. */
    public final Context started;
    public final Context provisional = Context.provisional();
    /** The arrays and the objects of the JDK that it could read, and those of them that can change. */
    public final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    public final List<Object> read = new ArrayList<>();
    /** By object of the program: the keys of the fields that it has read. */
    public final Map<Object, Set<Integer>> fields = new IdentityHashMap<>();
    final Context outer;
    final Speculation enclosing;
    private boolean consulted;

    Speculation(Class<?> owner, Context outer, Speculation enclosing) {
        this.owner = owner;
        this.outer = outer;
        this.enclosing = enclosing;
        started = enclosing == null ? outer : enclosing.started;
    }

    /** False if it has read that before. */
    public boolean noteField(Object object, int key) {
        if (!fields.containsKey(object)) {
            fields.put(object, new HashSet<>());
        }
        return fields.get(object).add(key);
    }

    /** It has made a call whose answer may depend on the JDK's global settings. */
    public void noteConsulted() {
        consulted = true;
    }

    public boolean hasConsulted() {
        return consulted;
    }

    /** Those that enclose it, then itself. */
    public List<Speculation> fromOutermost() {
        List<Speculation> all = enclosing == null ? new ArrayList<>() : enclosing.fromOutermost();
        all.add(this);
        return all;
    }
}
