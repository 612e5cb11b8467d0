package vlift.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.RepositorySystem;

/**
 * Runs inside Maven, so that inheritance, profiles and properties are Maven's own work. It writes the plan of the
 * project in the folder vlift.project, and of its modules, to the file vlift.plan.
 */
public final class Extension extends AbstractMavenLifecycleParticipant {
    private ProjectDependenciesResolver resolver;
    private RepositorySystem repositories;
    private final List<MavenProject> chosen = new ArrayList<>();

    @Override
    public void afterProjectsRead(MavenSession session) throws MavenExecutionException {
        Path folder = Path.of(session.getUserProperties().getProperty("vlift.project"));
        MavenProject named = session.getAllProjects().stream()
                .filter(project -> realPath(project.getBasedir()).equals(folder)).findFirst()
                .orElseThrow(() -> new MavenExecutionException("vlift: not a module of this project", folder.toFile()));
        for (MavenProject project : session.getProjects()) {
            if (project == named || named.getCollectedProjects().contains(project)) {
                chosen.add(project);
            }
        }
        session.getAllProjects().forEach(Extension::offerClassFolders);
        session.setProjects(chosen);
    }

    /** By now the phase "initialize" has run, in which plugins set properties. */
    @Override
    public void afterSessionEnd(MavenSession session) throws MavenExecutionException {
        if (session.getResult().hasExceptions()) {
            return;
        }
        Plan plan = new Plan();
        describeInputs(session, plan);
        for (MavenProject project : chosen) {
            session.setCurrentProject(project);
            for (Parameters parameters : Parameters.ofEachExecution(session)) {
                new Surefire(session, parameters, plan)
                        .describe(new Libraries(session, parameters, resolver, repositories));
            }
        }
        Path file = Path.of(session.getUserProperties().getProperty("vlift.plan"));
        try {
            plan.write(file);
        } catch (IOException problem) {
            throw new MavenExecutionException(file + ": cannot be written", problem);
        }
    }

    /** Maven takes a module's folders in place of its installed jar only if it has seen them compiled. */
    private static void offerClassFolders(MavenProject project) {
        if (new File(project.getBuild().getOutputDirectory()).exists()
                || !new File(project.getBuild().getSourceDirectory()).exists()) {
            project.addLifecyclePhase("compile");
        }
        if (new File(project.getBuild().getTestOutputDirectory()).exists()) {
            project.addLifecyclePhase("test-compile");
        }
    }

    private static void describeInputs(MavenSession session, Plan plan) {
        for (MavenProject project : session.getAllProjects()) {
            plan.add("input", project.getBuild().getOutputDirectory());
            plan.add("input", project.getBuild().getTestOutputDirectory());
            for (MavenProject level = project; level != null && level.getFile() != null; level = level.getParent()) {
                plan.add("input", level.getFile());
            }
        }
        plan.add("input", session.getRequest().getUserSettingsFile());
        plan.add("input", session.getRequest().getGlobalSettingsFile());
        plan.add("input", new File(session.getRequest().getMultiModuleProjectDirectory(), ".mvn/maven.config"));
    }

    private static Path realPath(File folder) {
        try {
            return folder.toPath().toRealPath();
        } catch (IOException problem) {
            return folder.toPath();
        }
    }
}
