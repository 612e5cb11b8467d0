package vlift.runtime.lifecycle;

import vlift.runtime.contexts.Context;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.frames.Tracer;
import vlift.runtime.heap.Reach;
import vlift.runtime.jni.Native;
import vlift.runtime.linking.Linker;
import vlift.runtime.linking.Rule;
import vlift.runtime.linking.Target;
import vlift.runtime.models.Models;
import vlift.runtime.models.PropertyWatch;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.state.Threads;
import vlift.runtime.symbols.Members;
import vlift.runtime.values.Choice;
import vlift.runtime.values.OptionValues;
import vlift.runtime.values.Settings;

/** Sets the runtime up from the driver's settings, before any of the program runs. */
public final class Startup {
    private static String folder;
    /** The name of the method that says which configurations are valid; null if all are. */
    private static String valid;

    private Startup() {
    }

    public static void start() {
        System.load(take("lib") + "/libvlift.so");
        Native.openUnsafe();
        Native.mendWalks();
        String rules = take("barrier");
        for (String file : rules == null ? new String[0] : rules.split(":")) {
            Native.addRules(file);
        }
        Rule.takeModelsFrom(new Models());
        folder = take("run");
        OptionValues.load(Native.open(folder));
        String mode = take("mode");
        Supervision supervision = new Supervision();
        Context.start(mode.equals("shared") ? take("nodes") : null, supervision);
        Run.start(mode, supervision);
        Settings.start();
        SettingFiles.install(folder);
        ClassPath.install(take("classpath"), take("lifted"));
        startTrace(take("trace"), take("traced"));
        String timeout = take("timeout");
        if (Run.isSharing()) {
            startSharing(timeout);
        }
        valid = take("valid");
        Launch.watchOtherPaths(take("modules") != null);
    }

    /** If the driver has named a jar with a Launcher-Agent-Class. */
    public static void startAgent() {
        String jar = take("agent");
        if (jar != null) {
            Launch.startAgent(jar, folder);
        }
    }

    private static void startTrace(String path, String prefixes) {
        if (path != null) {
            Run.trace().open(path, prefixes);
        }
        Tracer.start(take("check") != null);
    }

    private static void startSharing(String timeoutMillis) {
        if (timeoutMillis != null) {
            new Watchdog(Long.parseLong(timeoutMillis)).start();
        }
        Threads.start();
        PropertyWatch.install();
        Reach.pin(System.in, "standard input");
        Run.budget().start(take("budget"));
    }

    /** The program must not see the driver's properties. */
    private static String take(String name) {
        return System.clearProperty("vlift.".concat(name));
    }

    /** Drops the configurations that the program's own test calls invalid, if the driver has named one. */
    public static void keepValid() {
        if (valid != null) {
            keepValid(valid);
        }
    }

    /** Without a journal, the driver takes this for a failure to start. */
    static void refuse(String message) {
        System.err.println("vlift: " + message);
        new java.io.File(folder, "journal").delete();
        Runtime.getRuntime().halt(2);
    }

    private static void keepValid(String name) {
        int dot = name.lastIndexOf('.');
        Target test = dot < 0 ? null : Linker.find(Members.load(name.substring(0, dot)),
                name.substring(dot + 1), "()Z");
        if (test == null || !test.isStatic) {
            refuse("--valid " + name + ": no such static boolean method without parameters");
        }
        Object verdict = Dispatch.call(test, new Object[0]);
        Context invalid = Strand.isOver() ? Context.NONE : Strand.context().without(Choice.where(verdict));
        if (invalid != Context.NONE) {
            Live.invalid(invalid);
        }
        if (invalid == Context.ALL) {
            Runtime.getRuntime().halt(0);
        }
    }
}
