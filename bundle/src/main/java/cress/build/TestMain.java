package cress.build;

import cress.compiler.aot.AdaptedLibraries;
import cress.compiler.launch.Launcher;
import cress.compiler.loader.Session;
import cress.lib.testing.TestRunner;
import cress.runtime.process.ProcessSetup;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs the tests of a folder. The arguments are that folder, the JUnit report to write, an empty folder that is first on the
 * class path, and any filters.
 */
public final class TestMain {
    private TestMain() {}

    public static void main(String[] args) {
        ProcessSetup.install();
        int status;
        try {
            List<Path> folders = List.of(Path.of(args[0]));
            Session.configure(folders, false, false);
            AdaptedLibraries.writeTo(Path.of(args[2]));
            Launcher.begin(List.of());
            status = TestRunner.run(folders, List.of(args).subList(3, args.length), Path.of(args[1])) ? 0 : 1;
        } catch (IOException | RuntimeException | Error error) {
            status = Launcher.report(error);
        }
        // A test may have left threads running.
        System.exit(status);
    }
}
