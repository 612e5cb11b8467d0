package vlift.runtime.barrier;

import java.lang.reflect.Method;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Statics;
import vlift.runtime.jni.Native;
import vlift.runtime.linking.Reflected;
import vlift.runtime.linking.Rule;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Run;

/**
 * Classes that are defined while the program runs, and get no guards. Their code can only use the members that their
 * constant pool names, so a solo run narrows on just those.
 */
public final class Unguarded {
    static final String CAUSE = "a class that was defined at run time";
    private static final int WORDS_PER_MEMBER = 3;

    private Unguarded() {
    }

    /**
     * Before the class is defined, in a run that shares no longer. Gives other bytes for it, or null; with a null
     * loader it gets none.
     */
    public static byte[] admit(byte[] classFile, ClassLoader loader) {
        String[] members = Run.isWatching() ? Native.references(classFile) : null;
        if (members != null && Initialisation.isCareful()) {
            Initialisation.requireAll();
        }
        byte[] guarded = null;
        for (int i = 0; members != null && i < members.length; i += WORDS_PER_MEMBER) {
            String name = members[i + 1];
            if (!members[i + 2].startsWith("(")) {
                Statics.expose(name, CAUSE + " uses " + name);
                continue;
            }
            boolean reflects = members[i].equals("java/lang/reflect/Method") && name.equals("invoke");
            guarded = reflects && seesRuntime(loader) ? Native.guardReflection(classFile) : guarded;
            String word = reflects && guarded != null ? null : Native.rule(members[i], name, members[i + 2]);
            if (word != null && !isHarmless(members[i], name)) {
                Rule.named(word).readySolo(name, null, CAUSE + " calls " + name);
            }
        }
        return guarded;
    }

    /** Reflection that only constructs, or opens a member, reads no static field. */
    private static boolean isHarmless(String owner, String name) {
        return owner.startsWith("java/lang/") && (name.equals("newInstance") || name.endsWith("Accessible"));
    }

    private static boolean seesRuntime(ClassLoader loader) {
        try {
            return loader != null && Class.forName("vlift.runtime.PlainCalls", false, loader).getClassLoader() == null;
        } catch (ClassNotFoundException | LinkageError e) {
            return false;
        }
    }

    public static void beforeInvoking(Object method) {
        Target invoked = Run.isWatching() && method instanceof Method member ? Reflected.targetOf(member) : null;
        if (invoked != null && invoked.mattersInSolo
                && !isHarmless(invoked.owner.getName().replace('.', '/'), invoked.name)) {
            invoked.rule.readySolo(invoked.name, null, invoked.cause());
        }
    }
}
