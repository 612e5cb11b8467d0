package vlift.runtime.rules;

import java.lang.annotation.Annotation;
import java.lang.reflect.Proxy;
import java.util.Locale;
import java.util.Set;
import vlift.runtime.jni.Native;

/** The barrier table's word for a class or a method: a kind, then perhaps a plus sign and a model's name. */
public final class Table {
    /** The kinds that rest on what a release's collections and small objects do inside. */
    private static final Set<String> SHORT_CUTS =
            Set.of("confined", "calls", "reads", "writes", "finds", "files", "iterates", "steps");

    private static Boolean audited;

    private Table() {
    }

    /** For the class as a whole if the name is null. */
    public static String wordFor(Class<?> owner, String name, String descriptor) {
        boolean platform = owner.getClassLoader() == null || owner.getModule().isNamed();
        // The number in an anonymous class's name changes between releases; this one goes by its interface.
        boolean isAccess = owner.getName().startsWith("java.lang.System$") && owner.getInterfaces().length == 1;
        String word = Native.rule(
                (isAccess ? owner.getInterfaces()[0] : owner).getName().replace('.', '/'), name, descriptor);
        if (platform && Throwable.class.isAssignableFrom(owner)
                && (word == null || !word.startsWith("always") && !word.equals("lift"))) {
            word = "container";
        } else if (platform && owner != Enum.class && Enum.class.isAssignableFrom(owner)) {
            word = name == null || !"lift".equals(word)            ? "value"
                    : owner == java.util.concurrent.TimeUnit.class ? word
                                                                   : "pure";
        } else if (Proxy.class.isAssignableFrom(owner) && Annotation.class.isAssignableFrom(owner)) {
            word = "value";
        } else if (word == null) {
            word = platform ? "unknown" : "deep";
        }
        return platform && SHORT_CUTS.contains(word) && !isAudited() ? "container" : word;
    }

    /** Whether a table says that vaudit has checked the rules against this release of the JDK. */
    public static boolean isAudited() {
        if (audited == null) {
            String release = System.getProperty("java.specification.version");
            audited = "always".equals(Native.rule("vlift/audited/".concat(release), null, null));
        }
        return audited;
    }

    /** For code that has no class of its own to be listed by, such as every lambda. */
    public static String wordForRole(String role) {
        return Native.rule("vlift/role/".concat(role), null, null);
    }

    public static Kind kindIn(String word) {
        int plus = word.indexOf('+');
        String name = (plus < 0 ? word : word.substring(0, plus)).toUpperCase(Locale.ROOT);
        // Kind.valueOf would start up reflection.
        for (Kind kind : Kind.values()) {
            if (kind.name().equals(name)) {
                return kind;
            }
        }
        throw new IllegalArgumentException(name);
    }

    /** Null if the word names no model. */
    public static String modelIn(String word) {
        int plus = word.indexOf('+');
        return plus < 0 ? null : word.substring(plus + 1);
    }
}
