package cress.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Compiles the project's Clojure namespaces into its classes folder, after its Java sources. */
@Mojo(
        name = "compile",
        defaultPhase = LifecyclePhase.COMPILE,
        requiresDependencyResolution = ResolutionScope.COMPILE,
        threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class CompileMojo extends CressMojo {
    /** The folder of the Clojure sources. */
    @Parameter(defaultValue = "${project.basedir}/src/main/clojure", required = true)
    private File sourceDirectory;

    /** The namespaces to compile, along with all that they require. By default, every one in the source folder. */
    @Parameter
    private List<String> namespaces = List.of();

    public CompileMojo() {}

    @Override
    void run() throws IOException, DependencyResolutionRequiredException, MojoFailureException {
        Path classes = Path.of(project.getBuild().getOutputDirectory());
        OutputFiles output = new OutputFiles(classes, workFolder());
        output.withdraw(project.getResources().stream()
                .map(resource -> project.getBasedir().toPath().resolve(resource.getDirectory()))
                .toList());
        if (!hasSources(sourceDirectory)) {
            getLog().info("No Clojure sources in " + sourceDirectory);
            return;
        }
        getLog().info("Compiling " + sourceDirectory + " to " + classes);
        List<String> arguments = new ArrayList<>(
                List.of(sourceDirectory.getPath(), output.staging().toString()));
        arguments.addAll(namespaces);
        List<String> messages = new ArrayList<>();
        int status = jvmWith(output.staging(), project.getCompileClasspathElements())
                .run("cress.build.CompileMain", arguments, messages::add);
        if (status != 0) {
            throw new MojoFailureException("The Clojure sources did not compile:\n" + String.join("\n", messages));
        }
        messages.forEach(getLog()::warn);
        output.publish(sourceDirectory.toPath());
    }
}
