package vlift.runtime.linking;

import java.util.ArrayList;
import java.util.List;
import vlift.runtime.symbols.Members;
import vlift.runtime.symbols.Words;
import vlift.runtime.values.Prim;

/** An invokedynamic site of a kind that lifted code knows; lib/emit/code/dynamic.c describes it. */
public abstract class DynamicSite {
    final Class<?> caller;
    public final String name;
    public final String descriptor;
    /** Strings, Prims, and for the other constants a {@link Symbol}. */
    public final List<Object> constants = new ArrayList<>();

    /**
     * A class (C), a method type (T), an enum's constant (E), a number in its box's letter, or a handle by its
     * reference kind.
     */
    record Symbol(char kind, String text) {
    }

    public DynamicSite(Words words) {
        caller = Members.load(words.text());
        words.text();
        name = words.text();
        descriptor = words.text();
        while (words.hasMore()) {
            char kind = words.text().charAt(0);
            constants.add(kind == 'S' ? words.text() : new Symbol(kind, words.text()));
        }
    }

    public abstract Object call(Object[] arguments);

    public String symbol(int index) {
        return ((Symbol) constants.get(index)).text();
    }

    /** The label of a switch for one constant of an enum. */
    public record EnumLabel(String text) {
        public boolean matches(Object selector) {
            return selector instanceof Enum<?> constant
                    && text.equals(constant.getDeclaringClass().getName() + " " + constant.name());
        }
    }

    /** A numeric constant in its box, a class, or a string. */
    public Object value(int index) {
        if (!(constants.get(index) instanceof Symbol symbol)) {
            return constants.get(index);
        }
        if (symbol.kind() == 'E') {
            return new EnumLabel(symbol.text());
        }
        return symbol.kind() == 'C' ? Members.load(symbol.text())
                                    : Prim.box(Prim.of(Long.parseLong(symbol.text())), symbol.kind());
    }
}
