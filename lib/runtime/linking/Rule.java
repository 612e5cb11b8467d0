package vlift.runtime.linking;

import java.util.HashMap;
import java.util.Map;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.Stable;
import vlift.runtime.heap.Solo;
import vlift.runtime.heap.Type;
import vlift.runtime.rules.Kind;
import vlift.runtime.rules.Table;
import vlift.runtime.values.Settings;

/** What the barrier table says of a method outside the program: its kind, and perhaps a model. */
public final class Rule {
    static final Rule UNKNOWN = new Rule(Kind.UNKNOWN, null);

    private static final Map<String, Rule> BY_WORD = new HashMap<>();
    private static ModelSource models;

    @Stable
    public final Kind kind;
    private final String modelName;
    @Stable
    private Model model;

    private Rule(Kind kind, String modelName) {
        this.kind = kind;
        this.modelName = modelName;
    }

    /** Before any rule is asked for its model. */
    public static void takeModelsFrom(ModelSource source) {
        models = source;
    }

    static Rule of(Class<?> owner, String name, String descriptor) {
        return named(Table.wordFor(owner, name, descriptor));
    }

    static Rule ofRole(String role) {
        return named(Table.wordForRole(role));
    }

    /** The model that the table gives the class as a whole; null if there is none. */
    public static Model modelOf(Type type) {
        return type.word == null || type.word.indexOf('+') < 0 ? null : named(type.word).model();
    }

    /** A kind, then perhaps a plus sign and a model's name. */
    public static Rule named(String word) {
        synchronized (BY_WORD) {
            Rule rule = BY_WORD.get(word);
            if (rule == null) {
                rule = new Rule(Table.kindIn(word), Table.modelIn(word));
                BY_WORD.put(word, rule);
            }
            return rule;
        }
    }

    /** Whether the method can read the properties and variables that are options. */
    boolean readsSettings() {
        return kind == Kind.GLOBAL || model() != null && model().readsSettings();
    }

    /**
     * Narrows as far as a real call of the method needs in a run that does not share, but for the static fields that
     * a deep one is given. The operands are null if code without guards may make the call at any time.
     */
    public void readySolo(String method, Object[] operands, String cause) {
        if (model() != null && model().readiesSolo(method, operands, cause)) {
            return;
        }
        if (kind == Kind.UNLIFTED || kind == Kind.DEEP && operands == null) {
            Solo.goSingle(cause);
        } else if (kind == Kind.GLOBAL) {
            Settings.makeReal(cause);
        }
    }

    /** Null if there is none. */
    public Model model() {
        return model != null || modelName == null ? model : loadModel();
    }

    @DontInline
    private Model loadModel() {
        model = models.named(modelName);
        return model;
    }
}
