package vlift.launcher;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;

/** The main class of a lifted jar: hands the jar, this JVM's flags and the arguments to the bundled driver. */
public final class Launcher {
    private static final int COULD_NOT_RUN = 2;
    private static final String SETTING = "-Dvlift.";

    /** The flags of vrun that a property vlift.NAME gives. */
    private static final List<String> FLAGS = List.of(
            "report", "model", "only", "config", "valid", "timeout", "max-runs", "trace", "trace-only",
            "barrier", "mode", "isolate");

    /** Those without a value, which the property gives when it is true or empty. */
    private static final List<String> SWITCHES = List.of("in-place", "discard-files");

    /** The runs inherit these, so the flags that they hold must not be passed a second time. */
    private static final List<String> FLAG_VARIABLES =
            List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    private Launcher() {}

    public static void main(String[] arguments) throws Exception {
        Path path = Path.of(Launcher.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        try (JarFile jar = new JarFile(path.toFile(), false)) {
            Attributes manifest = jar.getManifest().getMainAttributes();
            String mainClass = manifest.getValue("Vlift-Main-Class");
            if (mainClass == null) {
                throw new IOException("it has no main class; lift it again with --main CLASS");
            }
            Bundle bundle = new Bundle(jar);
            List<String> command = driverCommand(path, bundle.folder(), bundle.fingerprint(arguments));
            addJvmFlags(command, manifest);
            if (manifest.getValue("Vlift-Launcher-Agent-Class") != null) {
                command.add("-J" + SETTING + "agent=" + path);
            }
            command.addAll(List.of("--", mainClass));
            command.addAll(List.of(arguments));
            await(new ProcessBuilder(command).inheritIO().start(), bundle);
        } catch (IOException problem) {
            System.err.println("vlift: " + path + ": " + problem.getMessage());
            System.exit(COULD_NOT_RUN);
        }
    }

    private static List<String> driverCommand(Path jar, Path bundle, String fingerprint) {
        List<String> command = new ArrayList<>(List.of(
                bundle.resolve("vdrive").toString(), "--name", "vlift", "--end-with-parent",
                "--java", Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--lib", bundle.toString(),
                "--lifted", jar.toString(),
                "--class-path", System.getProperty("java.class.path"),
                "--options", bundle.resolve("options").toString(),
                "--fingerprint", fingerprint,
                "-j", System.getProperty("vlift.jobs", "1")));
        if (bundle.resolve("model").toFile().exists()) {
            command.addAll(List.of("--model", bundle.resolve("model").toString()));
        }
        for (String flag : FLAGS) {
            String value = System.getProperty("vlift." + flag);
            if (value != null) {
                command.addAll(List.of("--" + flag, value));
            }
        }
        for (String flag : SWITCHES) {
            if (List.of("", "true").contains(System.getProperty("vlift." + flag, "false"))) {
                command.add("--" + flag);
            }
        }
        return command;
    }

    private static void addJvmFlags(List<String> command, Attributes manifest) {
        List<String> flags = new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
        for (String variable : FLAG_VARIABLES) {
            for (String inherited : words(System.getenv(variable))) {
                flags.remove(inherited);
            }
        }
        for (String opened : words(manifest.getValue("Add-Opens"))) {
            flags.add("--add-opens=" + opened + "=ALL-UNNAMED");
        }
        for (String exported : words(manifest.getValue("Add-Exports"))) {
            flags.add("--add-exports=" + exported + "=ALL-UNNAMED");
        }
        for (String flag : flags) {
            if (!flag.startsWith(SETTING)) {
                command.add("-J" + flag);
            }
        }
    }

    private static String[] words(String text) {
        return text == null || text.isBlank() ? new String[0] : text.trim().split("\\s+");
    }

    /** Ends with the driver's status, also after Ctrl-C, when the driver first closes its report. */
    private static void await(Process driver, Bundle bundle) throws InterruptedException {
        Runtime.getRuntime().addShutdownHook(new Thread() {
            @Override
            public void run() {
                driver.destroy();
                int status = COULD_NOT_RUN;
                try {
                    status = driver.waitFor();
                } catch (InterruptedException interrupted) {
                    driver.destroyForcibly();
                }
                bundle.release();
                Runtime.getRuntime().halt(status);
            }
        });
        System.exit(driver.waitFor());
    }
}
