package cress.build;

import cress.compiler.aot.AdaptedLibraries;
import cress.compiler.aot.ProjectCompiler;
import cress.compiler.launch.Launcher;
import cress.compiler.loader.Session;
import cress.runtime.process.ProcessSetup;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Compiles a source folder. The arguments are that folder, the folder to write, which is first on the class path, and any
 * namespaces to choose.
 */
public final class CompileMain {
    private CompileMain() {}

    public static void main(String[] args) {
        ProcessSetup.install();
        int status = 0;
        try {
            Session.configure(List.of(Path.of(args[0])), false, false);
            AdaptedLibraries.writeTo(Path.of(args[1]));
            ProjectCompiler.compile(List.of(args).subList(2, args.length), Path.of(args[1]), namespace -> {});
        } catch (IOException | RuntimeException | Error error) {
            status = Launcher.report(error);
        }
        // Top-level forms have run, and may have started threads.
        System.exit(status);
    }
}
