package vlift.runtime.lifecycle;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.function.Function;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import jdk.internal.loader.Resource;
import jdk.internal.misc.VM;
import vlift.runtime.barrier.Definitions;
import vlift.runtime.heap.LiftedClasses;
import vlift.runtime.heap.Solo;
import vlift.runtime.jni.Native;
import vlift.runtime.linking.Linker;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.symbols.Members;

/** What the JVM's launcher does before main, and the ways past the class path that its flags open. */
public final class Launch {
    private static final String ARGUMENTS = "([Ljava/lang/String;)V";
    private static final String AGENT_HEADER = "Launcher-Agent-Class";
    /** Flags that bring in classes which the JVM defines by itself, and which pass for the JDK's. */
    private static final String[] UNSEEN = {
        "-Xbootclasspath", "--patch-module", "--upgrade-module-path", "-Djava.system.class.loader"};

    /** Gives the lifted bytes of a class of the module path. */
    private static final class LiftedModules implements Function<String, byte[]> {
        @Override
        public byte[] apply(String name) {
            String file = name.concat(".class");
            Resource lifted = ClassPath.lifted(file);
            try {
                if (lifted == null) {
                    return null;
                }
                LiftedClasses.add(file);
                return lifted.getBytes();
            } catch (IOException e) {
                throw Live.stop("the lifted jar cannot be read: " + e);
            }
        }
    }

    private Launch() {
    }

    /** Prepares for the classes that do not come through the class path. */
    static void watchOtherPaths(boolean areModulesLifted) {
        String unseen = unseenFlag();
        if (Run.isSharing() && unseen == null && !Definitions.lift()) {
            Solo.goSolo("a JVM that does not tell of the classes that it defines");
        }
        if (Run.isSingle() && areModulesLifted) {
            // The modules' switches must answer for the options here too.
            Definitions.replaceModules(new LiftedModules());
        } else if (Run.isSingle()) {
            LiftedClasses.watch(null);
        } else if (unseen != null) {
            Solo.goSingle("classes from " + unseen);
        } else if (System.getProperty("jdk.module.path") != null
                && !(areModulesLifted && Definitions.replaceModules(new LiftedModules()))) {
            Solo.goSolo("a module path that is not lifted");
            if (!Definitions.watch()) {
                Solo.goSingle("a module path that is not lifted");
            }
        }
    }

    private static String unseenFlag() {
        boolean hasPassedRuntime = false;
        for (String argument : VM.getRuntimeArguments()) {
            if (!hasPassedRuntime && argument.startsWith(UNSEEN[0]) && argument.endsWith("/runtime.jar")) {
                hasPassedRuntime = true;
                continue;
            }
            for (String flag : UNSEEN) {
                if (argument.startsWith(flag)) {
                    return flag;
                }
            }
        }
        return null;
    }

    /** Starts the agent that this jar's manifest names. A lifted jar hides the header from its own launcher. */
    static void startAgent(String jar, String folder) {
        Solo.goSolo("the jar's " + AGENT_HEADER);
        try (JarFile file = new JarFile(jar)) {
            Manifest manifest = file.getManifest();
            Attributes headers = manifest.getMainAttributes();
            String source = jar;
            if (headers.getValue(AGENT_HEADER) == null) {
                headers.putValue(AGENT_HEADER, headers.getValue("Vlift-" + AGENT_HEADER));
                source = new File(folder, "agent.jar").getPath();
                new JarOutputStream(new FileOutputStream(source), manifest).close();
            }
            Class<?> loader = Members.load("sun/instrument/InstrumentationImpl");
            Native.call(Native.methodId(loader, "loadAgent", "(Ljava/lang/String;)V", true), loader, true,
                    new byte[] {'L', 'V'}, new Object[] {source});
        } catch (IOException | InternalError e) {
            refuse("error loading java agent in " + jar, e);
        }
    }

    /** Ends as the JVM's launcher does when it cannot start a program. */
    private static <T> T refuse(String reason, Throwable cause) {
        System.err.println("Error: " + reason + (cause == null ? "" : "\nCaused by: " + cause));
        System.exit(1);
        return null;
    }

    /** The word is a class; or when a module is started, MODULE or MODULE/CLASS. */
    public static Class<?> mainClass(String word) {
        String module = System.getProperty("jdk.module.main");
        String name = module == null ? word : mainClassOf(module, word);
        try {
            return Class.forName(name.replace('/', '.'), false, ClassLoader.getSystemClassLoader());
        } catch (ClassNotFoundException | NoClassDefFoundError e) {
            return module == null ? refuse("Could not find or load main class " + name, e)
                    : refuse("Could not find or load main class " + name + " in module " + module, null);
        }
    }

    private static String mainClassOf(String module, String word) {
        String name = word.equals(module)
                ? ModuleLayer.boot().findModule(module).orElseThrow().getDescriptor().mainClass().orElse(null)
                : word.substring(module.length() + 1);
        if (name == null) {
            return refuse("module " + module + " names no main class; use -m MODULE/CLASS", null);
        }
        System.setProperty("jdk.module.main.class", name);
        return name;
    }

    public static Target mainMethod(Class<?> program) {
        int release = Runtime.version().feature();
        boolean flexible = release >= 25
                || release >= 21 && Arrays.asList(VM.getRuntimeArguments()).contains("--enable-preview");
        for (String descriptor : flexible ? new String[] {ARGUMENTS, "()V"} : new String[] {ARGUMENTS}) {
            Target entry = Linker.find(program, "main", descriptor);
            if (entry != null && (flexible ? !Modifier.isPrivate(entry.modifiers)
                    : entry.isStatic && Modifier.isPublic(entry.modifiers))) {
                return entry;
            }
        }
        try {
            program.getMethods();
        } catch (LinkageError e) {
            return refuse("Unable to initialize main class " + program.getName(), e);
        }
        return refuse("Main method not found in class " + program.getName(), null);
    }
}
