package vlift.maven;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/** The dependencies that Surefire puts on the class path of the session's current project. */
final class Libraries {
    private static final String PLATFORM = "org.junit.platform";

    private final MavenSession session;
    private final MavenProject project;
    private final Parameters parameters;
    private final ProjectDependenciesResolver resolver;
    private final RepositorySystem repositories;
    private final List<Artifact> artifacts = new ArrayList<>();

    Libraries(MavenSession session, Parameters parameters, ProjectDependenciesResolver resolver,
            RepositorySystem repositories) {
        this.session = session;
        this.project = session.getCurrentProject();
        this.parameters = parameters;
        this.resolver = resolver;
        this.repositories = repositories;
    }

    List<File> resolve() throws MavenExecutionException {
        try {
            var request = new DefaultDependencyResolutionRequest(project, session.getRepositorySession());
            for (Dependency dependency : resolver.resolve(request).getDependencies()) {
                if (isOnClassPath(dependency)) {
                    artifacts.add(dependency.getArtifact());
                }
            }
            addBeside("org.junit.jupiter", "junit-jupiter-engine", "junit-jupiter-api");
            addBeside(PLATFORM, "junit-platform-engine", "junit-platform-commons");
            addBeside(PLATFORM, "junit-platform-launcher", "junit-platform-commons");
        } catch (DependencyResolutionException | ArtifactResolutionException problem) {
            throw new MavenExecutionException(problem.getMessage(), problem);
        }
        return artifacts.stream().map(Artifact::getFile).toList();
    }

    private boolean isOnClassPath(Dependency dependency) {
        Artifact artifact = dependency.getArtifact();
        if (!artifact.getExtension().equals("jar")) {
            return false;
        }
        String name = artifact.getGroupId() + ":" + artifact.getArtifactId() + ":";
        for (String excluded : parameters.list("classpathDependencyExcludes", "maven.test.dependency.excludes")) {
            if (name.matches("\\Q" + excluded.replace("*", "\\E.*\\Q") + "\\E:.*")) {
                return false;
            }
        }
        List<String> excludedScopes = switch (parameters.text("classpathDependencyScopeExclude", null)) {
            case "compile" -> List.of("compile", "provided", "system");
            case "runtime" -> List.of("compile", "runtime");
            case "compile+runtime" -> List.of("compile", "provided", "system", "runtime");
            case "runtime+system" -> List.of("compile", "system", "runtime");
            case "test" -> List.of("compile", "provided", "system", "runtime", "test");
            default -> List.of();
        };
        return !excludedScopes.contains(dependency.getScope());
    }

    /** Surefire brings JUnit 5's launcher and engine by itself, in the version of their companion. */
    private void addBeside(String group, String name, String companionName) throws ArtifactResolutionException {
        Artifact companion = find(companionName);
        if (companion != null && find(name) == null) {
            var request = new ArtifactRequest(new DefaultArtifact(group, name, "jar", companion.getBaseVersion()),
                    project.getRemoteProjectRepositories(), null);
            artifacts.add(repositories.resolveArtifact(session.getRepositorySession(), request).getArtifact());
        }
    }

    private Artifact find(String name) {
        return artifacts.stream().filter(artifact -> artifact.getArtifactId().equals(name)).findFirst().orElse(null);
    }
}
