package vlift.runtime.lifecycle;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.security.CodeSigner;
import java.util.HashSet;
import java.util.Set;
import java.util.jar.Manifest;
import jdk.internal.loader.BuiltinClassLoader;
import jdk.internal.loader.ClassLoaders;
import jdk.internal.loader.Resource;
import jdk.internal.loader.URLClassPath;
import vlift.runtime.barrier.Definitions;
import vlift.runtime.frames.Companion;
import vlift.runtime.heap.LiftedClasses;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Solo;
import vlift.runtime.jni.Native;
import vlift.runtime.state.Run;
import vlift.runtime.values.Prim;

/**
 * The application loader's search path. It is the original one, so resources, manifests, signers and code sources
 * are the program's own; only the bytes that classes are defined from come out of the lifted jar.
 */
final class ClassPath extends URLClassPath {
    private static final String COMPANIONS = Companion.PACKAGE.replace('.', '/');
    /** As SWITCH_PACKAGE in lib/base/option.h. */
    private static final String SWITCHES = "vlift/switches/";

    /** The path that the JVM started with: the lifted jar, then the original one. */
    private static URLClassPath launched;
    private static String liftedJar;
    /** The jars that the JVM added for agents. Those are tools, which do not use the program's options. */
    private static final Set<String> AGENTS = new HashSet<>();

    /** A class's lifted bytes, in the place of its original. */
    private static final class Replacement extends Resource {
        private final Resource original;
        private final Resource lifted;

        Replacement(Resource original, Resource lifted) {
            this.original = original;
            this.lifted = lifted;
        }

        @Override
        public String getName() {
            return original.getName();
        }

        @Override
        public URL getURL() {
            return original.getURL();
        }

        @Override
        public URL getCodeSourceURL() {
            return original.getCodeSourceURL();
        }

        @Override
        public Manifest getManifest() throws IOException {
            return original.getManifest();
        }

        /** A jar knows an entry's signers once it has read the entry. */
        @Override
        public CodeSigner[] getCodeSigners() {
            return original.getCodeSigners();
        }

        @Override
        public InputStream getInputStream() throws IOException {
            Manifest manifest = getManifest();
            if (manifest != null && manifest.getAttributes(getName()) != null) {
                original.getBytes();
            }
            return lifted.getInputStream();
        }

        @Override
        public int getContentLength() throws IOException {
            return lifted.getContentLength();
        }
    }

    /** Never called: only a constructor that is not public reads a path as the JVM does. */
    private ClassPath() {
        super(null, null);
    }

    private static URLClassPath make(Class<? extends URLClassPath> type, String entries) {
        URLClassPath path = (URLClassPath) Memory.allocate(type);
        Native.call(Native.methodId(URLClassPath.class, "<init>", "(Ljava/lang/String;Z)V", false), URLClassPath.class,
                false, new byte[] {'L', 'L', 'Z', 'V'},
                new Object[] {path, entries.isEmpty() ? null : entries, Prim.ZERO});
        return path;
    }

    /** The lifted jar is null if it begins the JVM's own path; with a class data archive it does not. */
    static void install(String original, String lifted) {
        ClassLoader loader = ClassLoaders.appClassLoader();
        launched = lifted != null ? make(URLClassPath.class, lifted)
                                  : (URLClassPath) Memory.field(loader, BuiltinClassLoader.class, "ucp");
        liftedJar = launched.getURLs()[0].getPath();
        URLClassPath path = make(ClassPath.class, original);
        URL[] all = launched.getURLs();
        for (int i = 1 + path.getURLs().length; i < all.length; i++) {
            AGENTS.add(all[i].getPath());
            path.addURL(all[i]);
        }
        Memory.put(loader, Memory.UNSAFE.objectFieldOffset(BuiltinClassLoader.class, "ucp"), 'L', path);
        System.setProperty("java.class.path", original);
    }

    /** The jar or folder of the original path that has this class; null if none does. */
    static String entryOf(String className) {
        ClassPath path = (ClassPath) Memory.field(ClassLoaders.appClassLoader(), BuiltinClassLoader.class, "ucp");
        try {
            Resource found = path.getResource(className.replace('.', '/').concat(".class"));
            return found == null ? null : found.getCodeSourceURL().getPath();
        } catch (SecurityException e) {
            return null;
        }
    }

    /** Null if the lifted jar lacks this file. */
    static Resource lifted(String name) {
        Resource found = launched.getResource(name);
        return found != null && found.getCodeSourceURL().getPath().equals(liftedJar) ? found : null;
    }

    /** The loader asks this for classes alone. */
    @Override
    public Resource getResource(String name) {
        Resource lifted = lifted(name);
        boolean isOurs = name.startsWith(COMPANIONS) || name.startsWith(SWITCHES);
        Resource original = lifted != null && isOurs ? lifted : super.getResource(name);
        if (original == null) {
            return null;
        }
        if (lifted != null) {
            LiftedClasses.add(name);
            return original == lifted ? lifted : new Replacement(original, lifted);
        }
        if (AGENTS.contains(original.getCodeSourceURL().getPath())) {
            Definitions.noteTool(name);
        } else if (Run.isWatching() && !Definitions.watch()) {
            Solo.goSingle(name + " is on the class path, but was not there to be lifted");
        }
        return original;
    }

    /** Java 17's loader asks this instead, without checks, and the method above passes on to it. */
    public Resource getResource(String name, boolean checks) {
        return checks ? super.getResource(name, true) : getResource(name);
    }
}
