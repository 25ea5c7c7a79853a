package cress.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;

/** A goal that runs the project's own Cress in a separate JVM, since compiling a namespace runs its code. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public abstract class CressMojo extends AbstractMojo {
    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    private MavenSession session;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    private MojoExecution execution;

    /** Options for the JVM that runs Cress, such as {@code -Xmx2g}. */
    @Parameter(property = "cress.jvmOptions")
    private List<String> jvmOptions = List.of();

    /** Skips the goal. */
    @Parameter(property = "cress.skip")
    private boolean skip;

    @Inject
    private ToolchainManager toolchains;

    CressMojo() {}

    abstract void run() throws IOException, DependencyResolutionRequiredException, MojoFailureException;

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Skipped, since cress.skip is set");
            return;
        }
        try {
            run();
        } catch (IOException | DependencyResolutionRequiredException e) {
            throw new MojoExecutionException("Cress could not " + execution.getGoal() + " the project: " + e, e);
        }
    }

    /** Returns a folder under {@code target} that no other execution of the plugin uses. */
    final Path workFolder() {
        return Path.of(project.getBuild().getDirectory(), "cress", execution.getGoal() + "-" + executionId());
    }

    /** A goal that is named on the command line counts as the usual execution, whose results it replaces. */
    final String executionId() {
        return execution.getExecutionId().equals("default-cli") ? "default" : execution.getExecutionId();
    }

    /** The JVM writes adapted copies of libraries' classes to the folder, which goes before the originals. */
    final ForkedJvm jvmWith(Path adapted, List<String> projectPath) throws IOException, MojoFailureException {
        if (project.getArtifactMap().get("dev.cress:cress") == null) {
            throw new MojoFailureException("The project has Clojure sources, but does not depend on Cress. "
                    + "Add dev.cress:cress:" + execution.getVersion() + " to its <dependencies>.");
        }
        List<String> classPath =
                new ArrayList<>(List.of(Files.createDirectories(adapted).toString()));
        classPath.addAll(projectPath);
        return new ForkedJvm(java(), jvmOptions, classPath, project.getBasedir().toPath(), workFolder());
    }

    private String java() {
        Toolchain jdk = toolchains.getToolchainFromBuildContext("jdk", session);
        String chosen = jdk == null ? null : jdk.findTool("java");
        return chosen != null
                ? chosen
                : Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    static boolean hasSources(File folder) throws IOException {
        if (!folder.isDirectory()) {
            return false;
        }
        try (Stream<Path> files = Files.walk(folder.toPath(), FileVisitOption.FOLLOW_LINKS)) {
            return files.map(Path::toString).anyMatch(name -> name.endsWith(".clj") || name.endsWith(".cljc"));
        }
    }
}
