package vlift.runtime.state;

import java.util.ArrayList;
import java.util.List;
import vlift.runtime.contexts.Context;

/** A static initialiser that began under a partial context, and runs as if for all configurations. */
public final class Speculation {
    public final Class<?> owner;
    /** The context that began the outermost speculation: the only one in which this one is sure to be due. */
    public final Context started;
    public final Context provisional = Context.provisional();
    /** The changeable objects that it could read. */
    public final List<Object> read = new ArrayList<>();
    /** The program's enums whose constants it could come by without naming them. */
    public final List<Class<?>> enums = new ArrayList<>();

    final Context outer;
    final Speculation enclosing;
    private boolean consulted;

    Speculation(Class<?> owner, Context outer, Speculation enclosing) {
        this.owner = owner;
        this.outer = outer;
        this.enclosing = enclosing;
        started = enclosing == null ? outer : enclosing.started;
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
