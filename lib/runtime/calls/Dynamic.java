package vlift.runtime;

import java.util.ArrayList;
import java.util.List;

import jdk.internal.vm.annotation.DontInline;

/** An invokedynamic site of a kind that lifted code knows; lib/emit/dynamic.c describes it. */
public abstract class Dynamic {
    final Class<?> caller;
    final String name;
    final String descriptor;
    /** Strings, Prims, and for the other constants a {@link Symbol}. */
    final List<Object> constants = new ArrayList<>();

    /** A class (C), a method type (T), a number in its box's letter, or a handle by its reference kind. */
    record Symbol(char kind, String text) {
    }

    Dynamic(Words words) {
        caller = Linker.load(words.text());
        words.text();
        name = words.text();
        descriptor = words.text();
        while (words.hasMore()) {
            char kind = words.text().charAt(0);
            constants.add(kind == 'S' ? words.text() : new Symbol(kind, words.text()));
        }
    }

    static Dynamic of(String description) {
        Words words = new Words(description);
        return switch (words.text()) {
            case "lambda" -> Lambda.described(description);
            case "concat" -> new Concatenation(words);
            case "record" -> new RecordMethods(words);
            default -> new PatternSwitch(words);
        };
    }

    @DontInline
    public static Object invoke(Object[] arguments, Sites sites, int index) {
        Site site = sites.all[index];
        if (site.link == null) {
            site.link = of(site.operand);
        }
        return site.check(((Dynamic) site.link).call(arguments));
    }

    abstract Object call(Object[] arguments);

    String symbol(int index) {
        return ((Symbol) constants.get(index)).text();
    }

    /** A numeric constant in its box, a class, or a string. */
    Object value(int index) {
        if (!(constants.get(index) instanceof Symbol symbol)) {
            return constants.get(index);
        }
        return symbol.kind() == 'C' ? Linker.load(symbol.text())
                : Prim.box(Prim.of(Long.parseLong(symbol.text())), symbol.kind());
    }
}
