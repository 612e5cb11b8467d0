package vlift.maven;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.cli.CommandLineUtils;

/** Says in the plan what one execution of Surefire would run, and in what kind of JVM. */
final class Surefire {
    private static final List<String> DEFAULT_INCLUDES = List.of("Test*", "*Test", "*Tests", "*TestCase");
    private static final List<String> DEFAULT_EXCLUDES = List.of("*$*");

    private final MavenSession session;
    private final MavenProject project;
    private final Parameters parameters;
    private final Plan plan;

    Surefire(MavenSession session, Parameters parameters, Plan plan) {
        this.session = session;
        this.project = session.getCurrentProject();
        this.parameters = parameters;
        this.plan = plan;
    }

    void describe(Libraries libraries) throws MavenExecutionException {
        plan.add("module", parameters.name());
        if (parameters.isSkipped()) {
            plan.add("skipped", "");
        }
        plan.add("folder", parameters.file("workingDirectory", null, project.getBasedir().getPath()));
        plan.add("output", project.getBuild().getDirectory());
        project.getTestCompileSourceRoots().forEach(folder -> plan.add("sources", folder));
        describeClassPath(libraries);
        describeSelection();
        describeJvmFlags();
        systemProperties().forEach((name, value) -> plan.add("jvm", "-D" + name + "=" + value));
        parameters.list("excludedEnvironmentVariables", "surefire.excludedEnvironmentVariables")
                .forEach(name -> plan.add("unset", name));
        parameters.map("environmentVariables").forEach((name, value) -> plan.add("env", name + "=" + value));
        for (String name : List.of("suiteXmlFiles", "dependenciesToScan")) {
            if (!parameters.list(name, null).isEmpty()) {
                plan.add("warning", name + " is not read; the module's own test classes run");
            }
        }
    }

    private void describeClassPath(Libraries libraries) throws MavenExecutionException {
        File tests = parameters.file("testClassesDirectory", null, project.getBuild().getTestOutputDirectory());
        plan.add("tests", tests);
        plan.add("input", tests);
        plan.add("path", tests);
        plan.add("path", parameters.file("classesDirectory", null, project.getBuild().getOutputDirectory()));
        // A module without tests may depend on what nobody has fetched.
        for (File library : tests.exists() ? libraries.resolve() : List.<File>of()) {
            plan.add("path", library);
            plan.add("input", library);
        }
        parameters.list("additionalClasspathElements", "maven.test.additionalClasspath")
                .forEach(path -> plan.add("path", parameters.resolve(path)));
    }

    private void describeSelection() throws MavenExecutionException {
        List<TestPattern> patterns = new ArrayList<>();
        parameters.list("test", "test").forEach(text -> patterns.add(new TestPattern(text)));
        if (patterns.isEmpty()) {
            patternsOf("includes").forEach(text -> patterns.add(new TestPattern(text)));
            if (patterns.isEmpty()) {
                DEFAULT_INCLUDES.forEach(text -> patterns.add(new TestPattern(text)));
            }
            List<String> excludes = patternsOf("excludes");
            for (String text : excludes.isEmpty() ? DEFAULT_EXCLUDES : excludes) {
                patterns.add(new TestPattern("!" + text));
            }
        }
        boolean includesMethods = patterns.stream().anyMatch(each -> !each.isNegated && !each.methods.isEmpty());
        for (TestPattern pattern : patterns) {
            if (!pattern.isUnderstood()) {
                throw new MavenExecutionException(parameters.name() + ": a %regex[] with methods is not supported",
                        project.getFile());
            }
            if (!pattern.isNegated) {
                plan.add("include-files", pattern.fileRegex());
                if (includesMethods) {
                    pattern.globs().forEach(glob -> plan.add("include", glob));
                }
            } else if (pattern.methods.isEmpty()) {
                plan.add("exclude-files", pattern.fileRegex());
            } else {
                pattern.globs().forEach(glob -> plan.add("exclude", glob));
            }
        }
        parameters.list("groups", "groups").forEach(tag -> plan.add("tag", tag));
        parameters.list("excludedGroups", "excludedGroups").forEach(tag -> plan.add("exclude-tag", tag));
    }

    private List<String> patternsOf(String name) throws MavenExecutionException {
        List<String> patterns = new ArrayList<>(parameters.list(name, "surefire." + name));
        read(name + "File").lines().filter(line -> !line.startsWith("#"))
                .forEach(line -> patterns.addAll(Parameters.split(line)));
        return patterns;
    }

    private void describeJvmFlags() throws MavenExecutionException {
        if (!parameters.text("enableAssertions", "enableAssertions").equals("false")) {
            plan.add("jvm", "-ea");
        }
        String line = Parameters.withoutReferences(parameters.text("argLine", "argLine")).replaceAll("\\s", " ");
        try {
            for (String word : CommandLineUtils.translateCommandline(line)) {
                plan.add("jvm", word);
            }
        } catch (Exception problem) {
            throw new MavenExecutionException(parameters.name() + ": argLine: " + problem.getMessage(), problem);
        }
    }

    /** Later sources override earlier ones. */
    private Map<Object, Object> systemProperties() throws MavenExecutionException {
        Map<Object, Object> values = new TreeMap<>();
        values.put("basedir", project.getBasedir());
        values.put("localRepository", session.getLocalRepository().getBasedir());
        values.putAll(parameters.map("systemProperties"));
        values.putAll(properties(read("systemPropertiesFile")));
        parameters.map("systemPropertyVariables").forEach((name, value) ->
                values.put(name, value.matches("\\$\\{[^}]*}") ? "" : value));
        values.putAll(session.getUserProperties());
        // The JUnit Platform looks for its parameters among the system properties too.
        values.putAll(properties(parameters.map("properties").getOrDefault("configurationParameters", "")));
        values.keySet().removeAll(List.of("vlift.project", "vlift.plan", "maven.ext.class.path"));
        return values;
    }

    /** The text of the file that a parameter names, or none. */
    private String read(String name) throws MavenExecutionException {
        File file = parameters.file(name, "surefire." + name, null);
        if (file == null) {
            return "";
        }
        plan.add("input", file);
        boolean isProperties = name.equals("systemPropertiesFile");
        try {
            return Files.readString(file.toPath(), isProperties ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8);
        } catch (IOException problem) {
            if (!isProperties) {
                throw new MavenExecutionException(file + ": " + name + " cannot be read", problem);
            }
            plan.add("warning", file + " cannot be read");
            return "";
        }
    }

    private Properties properties(String text) throws MavenExecutionException {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(text));
        } catch (IOException | IllegalArgumentException problem) {
            throw new MavenExecutionException(parameters.name() + ": properties: " + problem.getMessage(), problem);
        }
        return properties;
    }
}
