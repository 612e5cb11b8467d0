package vlift.runtime;

import java.lang.annotation.Annotation;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.Stable;

/** What the barrier table says of a method or a class outside the program. docs/barrier.md explains the kinds. */
final class Rule {
    static final Rule UNKNOWN = new Rule(Kind.UNKNOWN, null);

    private static final Map<String, Rule> BY_WORD = new HashMap<>();

    /** The letters are those that the constructor reads. The build copies the names for the table's reader. */
    enum Kind {
        ALWAYS("SR"),
        MAKES("SRM"),
        VALUE("SRF"),
        PURE("SRF"),
        OBSERVES("SRF"),
        CONFINED("SF"),
        CONTAINER("SF"),
        READS("SR"),
        FINDS("SR"),
        ITERATES("SRM"),
        STEPS("S"),
        WRITES("S"),
        FILES("S"),
        LIFT("S"),
        BORROWS(""),
        UNKNOWN(""),
        DEEP(""),
        GLOBAL(""),
        THREADS(""),
        UNLIFTED(""),
        CALLER("");

        /** S: lifted code can do better than narrow. */
        final boolean canShare;
        /** R: it changes nothing that exists already. */
        final boolean readOnly;
        /** F: it touches only what its operands reach. */
        final boolean hasFootprint;
        /** M: its result is a new object. */
        final boolean makes;

        Kind(String letters) {
            canShare = letters.contains("S");
            readOnly = letters.contains("R");
            hasFootprint = letters.contains("F");
            makes = letters.contains("M");
        }
    }

    @Stable
    final Kind kind;
    private final String modelName;
    @Stable
    private Model model;

    private Rule(Kind kind, String modelName) {
        this.kind = kind;
        this.modelName = modelName;
    }

    static Rule ofClass(Class<?> type) {
        return of(type, null, null);
    }

    static Rule of(Class<?> owner, String name, String descriptor) {
        boolean platform = owner.getClassLoader() == null || owner.getModule().isNamed();
        // The number in an anonymous class's name changes between releases; this one goes by its interface.
        boolean isAccess = owner.getName().startsWith("java.lang.System$") && owner.getInterfaces().length == 1;
        String word = Native.rule(
                (isAccess ? owner.getInterfaces()[0] : owner).getName().replace('.', '/'), name, descriptor);
        if (platform && Throwable.class.isAssignableFrom(owner) && (word == null || !word.startsWith("always"))) {
            word = "container";
        } else if (platform && owner != Enum.class && Enum.class.isAssignableFrom(owner)) {
            word = name != null && "lift".equals(word) ? "pure" : "value";
        } else if (Proxy.class.isAssignableFrom(owner) && Annotation.class.isAssignableFrom(owner)) {
            word = "value";
        } else if (word == null) {
            word = platform ? "unknown" : "deep";
        }
        return named(word);
    }

    /** A kind, then perhaps a plus sign and a model's name. */
    static Rule named(String word) {
        synchronized (BY_WORD) {
            Rule rule = BY_WORD.get(word);
            if (rule == null) {
                int plus = word.indexOf('+');
                Kind kind = kindNamed((plus < 0 ? word : word.substring(0, plus)).toUpperCase(Locale.ROOT));
                rule = new Rule(kind, plus < 0 ? null : word.substring(plus + 1));
                BY_WORD.put(word, rule);
            }
            return rule;
        }
    }

    /** Kind.valueOf would start up reflection. */
    private static Kind kindNamed(String name) {
        for (Kind kind : Kind.values()) {
            if (kind.name().equals(name)) {
                return kind;
            }
        }
        throw new IllegalArgumentException(name);
    }

    /** Null if there is none. */
    Model model() {
        return model != null || modelName == null ? model : loadModel();
    }

    @DontInline
    private Model loadModel() {
        model = Model.named(modelName);
        return model;
    }
}
