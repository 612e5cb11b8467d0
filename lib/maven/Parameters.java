package vlift.maven;

import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** The parameters of one execution of Surefire: its configuration, or else the property that stands for each. */
final class Parameters {
    private static final String DEFAULT_EXECUTION = "default-test";
    private static final Pattern REFERENCE = Pattern.compile("[$@]\\{([^}]+)}");
    private static final int DEEPEST_REFERENCE = 10;

    private final MavenSession session;
    private final MavenProject project;
    private final PluginExecution execution;
    private final Xpp3Dom configuration;

    private Parameters(MavenSession session, PluginExecution execution) {
        this.session = session;
        this.project = session.getCurrentProject();
        this.execution = execution;
        this.configuration = execution.getConfiguration() instanceof Xpp3Dom given ? given : new Xpp3Dom("none");
    }

    /** For the session's current project. Maven has merged the plugin's configuration into each execution's. */
    static List<Parameters> ofEachExecution(MavenSession session) {
        List<Parameters> all = new ArrayList<>();
        Plugin plugin = session.getCurrentProject().getPlugin("org.apache.maven.plugins:maven-surefire-plugin");
        for (PluginExecution execution : plugin == null ? List.<PluginExecution>of() : plugin.getExecutions()) {
            if (execution.getGoals().contains("test")) {
                all.add(new Parameters(session, execution));
            }
        }
        return all;
    }

    String name() {
        return project.getArtifactId() + (execution.getId().equals(DEFAULT_EXECUTION) ? "" : "@" + execution.getId());
    }

    /** Whether `mvn test` would leave this execution out. */
    boolean isSkipped() {
        return execution.getPhase() != null && !execution.getPhase().equals("test")
                || text("skip", "maven.test.skip").equals("true") || text("skipTests", "skipTests").equals("true")
                || text("skipExec", "maven.test.skip.exec").equals("true");
    }

    /** Empty when it is not set. The property may be null. */
    String text(String name, String property) {
        Xpp3Dom element = configuration.getChild(name);
        String value = element == null ? null : element.getValue();
        return expand(value == null && property != null ? property(property) : value);
    }

    File file(String name, String property, String otherwise) {
        String path = text(name, property);
        return path.isEmpty() && otherwise == null ? null : resolve(path.isEmpty() ? otherwise : path);
    }

    File resolve(String path) {
        return project.getBasedir().toPath().resolve(path).toFile();
    }

    /** The values of an element's children; each may hold several, with commas between them. */
    List<String> list(String name, String property) {
        List<String> values = new ArrayList<>();
        for (Xpp3Dom child : children(name)) {
            values.addAll(split(expand(child.getValue())));
        }
        return values.isEmpty() ? split(text(name, property)) : values;
    }

    /** Reads children of the form KEY with a value, or "property" with a name and a value. */
    Map<String, String> map(String name) {
        Map<String, String> values = new LinkedHashMap<>();
        for (Xpp3Dom child : children(name)) {
            Xpp3Dom key = child.getChild("name");
            Xpp3Dom value = key == null ? child : child.getChild("value");
            values.put(key == null ? child.getName() : key.getValue(), value == null ? "" : expand(value.getValue()));
        }
        return values;
    }

    /** Splits at commas, but not those in a regular expression's braces. */
    static List<String> split(String text) {
        List<String> parts = new ArrayList<>(List.of(text.strip().split("\\s*,(?!\\d*})\\s*")));
        parts.removeIf(String::isEmpty);
        return parts;
    }

    /** Drops the references that nothing defines, such as one to a coverage plugin's argLine. */
    static String withoutReferences(String text) {
        return REFERENCE.matcher(text).replaceAll("");
    }

    private Xpp3Dom[] children(String name) {
        Xpp3Dom element = configuration.getChild(name);
        return element == null ? new Xpp3Dom[0] : element.getChildren();
    }

    /** Replaces the references that Maven leaves for later: those to what plugins and Surefire itself define. */
    private String expand(String text) {
        String expanded = text == null ? "" : text;
        for (int depth = 0; depth < DEEPEST_REFERENCE; depth++) {
            expanded = REFERENCE.matcher(expanded).replaceAll(reference -> {
                String value = property(reference.group(1));
                return Matcher.quoteReplacement(value == null ? reference.group() : value);
            });
        }
        return expanded.strip();
    }

    private String property(String name) {
        return switch (name) {
            case "surefire.forkNumber", "surefire.threadNumber" -> "1";
            case "settings.localRepository" -> session.getLocalRepository().getBasedir();
            case "session.executionRootDirectory" -> session.getExecutionRootDirectory();
            default -> session.getUserProperties().getProperty(name,
                    session.getSystemProperties().getProperty(name, project.getProperties().getProperty(name)));
        };
    }
}
