package vlift.runtime.frames;

import java.util.HashMap;
import java.util.Map;
import vlift.runtime.heap.LiftedClasses;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Type;
import vlift.runtime.jni.Native;
import vlift.runtime.state.Run;
import vlift.runtime.state.Thrown;
import vlift.runtime.symbols.ClassFiles;
import vlift.runtime.symbols.Words;

/**
 * The lifted copies of one class's methods. The program's come from the lifted jar, where emit made a subclass
 * of this one for each class; the JDK's are lifted here, a method at a time.
 */
public abstract class Companion {
    public static final String PACKAGE = "vlift.lifted.";

    /** What lifting one method is worth, so that its time is not taken for the program's. */
    private static final int LIFTING_STEPS = 2_000;
    private static final Map<String, Companion> BY_CLASS_NAME = new HashMap<>();

    Class<?> original;
    Site[] sites;
    private Map<String, Integer> indexes;
    private Body[] bodies;

    protected Companion() {
    }

    /** The frame of a call that began with these exceptions pending. */
    protected abstract Frame newFrame(Body body, Object[] variables, Thrown earlier);

    /** The array in which the lifted code looks for its sites. */
    protected abstract Site[] siteTable();

    /** What {@link Body} reads; null for a method that has no lifted copy. */
    protected abstract String describe(int method);

    /** The method's name and descriptor; null past the last. */
    protected abstract String signature(int method);

    /** A part of the table of messages: pairs of a site's index and its message. Null past the last. */
    protected abstract String nullMessages(int part);

    public static Companion of(Class<?> original) {
        Type type = Type.of(original);
        if (type.companion() == null && type.isLate) {
            byte[] classFile = LiftedClasses.takeCompanion(original);
            type.keepCompanion(classFile == null ? null : create(Native.define(classFile), original));
        } else if (type.companion() == null) {
            try {
                Class<?> code = Class.forName(PACKAGE.concat(original.getName()), true, original.getClassLoader());
                type.keepCompanion(create(code, original));
            } catch (ClassNotFoundException e) {
                return null;
            }
        }
        return (Companion) type.companion();
    }

    static boolean anyLoaded() {
        return !BY_CLASS_NAME.isEmpty();
    }

    static Companion named(String className) {
        synchronized (BY_CLASS_NAME) {
            return BY_CLASS_NAME.get(className);
        }
    }

    private static Companion create(Class<?> code, Class<?> original) {
        Companion companion = (Companion) Memory.allocate(code);
        companion.original = original;
        companion.sites = companion.siteTable();
        synchronized (BY_CLASS_NAME) {
            BY_CLASS_NAME.put(code.getName(), companion);
        }
        return companion;
    }

    /** Null if the method has no lifted copy. */
    static Body bodyOf(Class<?> owner, String name, String descriptor) {
        Companion companion = Type.of(owner).lifted ? of(owner) : liftPlatform(owner, name, descriptor);
        if (companion == null) {
            return null;
        }
        if (companion.indexes == null) {
            companion.indexes = new HashMap<>();
            for (int i = 0; companion.signature(i) != null; i++) {
                companion.indexes.put(companion.signature(i), i);
            }
        }
        Integer index = companion.indexes.get(name + "." + descriptor);
        return index == null ? null : companion.body(index);
    }

    private static Companion liftPlatform(Class<?> owner, String name, String descriptor) {
        long parsed = ClassFiles.parsed(owner);
        Run.budget().charge(LIFTING_STEPS);
        Class<?> code = parsed == 0 ? null : Native.lift(parsed, name, descriptor);
        return code == null ? null : create(code, owner);
    }

    public Body body(int method) {
        if (bodies == null || method >= bodies.length) {
            bodies = bodies == null ? new Body[method + 8] : java.util.Arrays.copyOf(bodies, method * 2);
        }
        if (bodies[method] == null) {
            String description = describe(method);
            bodies[method] = description == null ? null : new Body(this, method, description);
        }
        return bodies[method];
    }

    /** Null if the site has none. */
    String nullMessage(Site site) {
        for (int part = 0; nullMessages(part) != null; part++) {
            for (Words words = new Words(nullMessages(part)); words.hasMore();) {
                boolean found = sites[words.number()] == site;
                String message = words.text();
                if (found) {
                    return message;
                }
            }
        }
        return null;
    }

    String methodName(int method) {
        return signature(method).substring(0, signature(method).indexOf('.'));
    }
}
