package cress.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Runs the project's clojure.test tests against its compiled classes. */
@Mojo(
        name = "test",
        defaultPhase = LifecyclePhase.TEST,
        requiresDependencyResolution = ResolutionScope.TEST,
        threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class TestMojo extends CressMojo {
    /** The folder of the Clojure tests. */
    @Parameter(defaultValue = "${project.basedir}/src/test/clojure", required = true)
    private File testSourceDirectory;

    /** Where the report in JUnit's format goes. By default it joins Surefire's, where CI servers look. */
    @Parameter(defaultValue = "${project.build.directory}/surefire-reports", required = true)
    private File reportsDirectory;

    /** The tests to run, each {@code NAMESPACE} or {@code NAMESPACE/TEST}, with {@code *} for any text. */
    @Parameter(property = "cress.test")
    private List<String> tests = List.of();

    /** Skips the tests, as it does Surefire's. */
    @Parameter(property = "skipTests")
    private boolean skipTests;

    @Parameter(defaultValue = "${maven.test.skip}", readonly = true)
    private boolean testsAreNotBuilt;

    /** Lets the build go on after failed tests. */
    @Parameter(property = "maven.test.failure.ignore")
    private boolean testFailureIgnore;

    public TestMojo() {}

    @Override
    void run() throws IOException, DependencyResolutionRequiredException, MojoFailureException {
        if (skipTests || testsAreNotBuilt) {
            getLog().info("Tests are skipped");
            return;
        }
        Path report = reportsDirectory.toPath().resolve("TEST-cress-" + executionId() + ".xml");
        Files.deleteIfExists(report);
        if (!hasSources(testSourceDirectory)) {
            getLog().info("No Clojure tests in " + testSourceDirectory);
            return;
        }
        Files.createDirectories(reportsDirectory.toPath());
        Path libraries = workFolder().resolve("libraries");
        OutputFiles.deleteTree(libraries);
        List<String> arguments =
                new ArrayList<>(List.of(testSourceDirectory.getPath(), report.toString(), libraries.toString()));
        arguments.addAll(tests);
        // Not through the log, which `mvn -q` would silence, failures included.
        int status = jvmWith(libraries, project.getTestClasspathElements())
                .run("cress.build.TestMain", arguments, System.out::println);
        if (!Files.exists(report)) {
            throw new MojoFailureException("The Clojure tests did not finish: their JVM exited with status " + status);
        }
        if (status != 0) {
            fail("The Clojure tests did not pass. See the output above, or " + report);
        }
    }

    private void fail(String message) throws MojoFailureException {
        if (!testFailureIgnore) {
            throw new MojoFailureException(message);
        }
        getLog().error(message);
    }
}
