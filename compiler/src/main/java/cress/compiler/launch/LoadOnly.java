package cress.compiler.launch;

import cress.runtime.environment.CoreVars;
import cress.runtime.process.ProcessSetup;
import java.util.List;

/** Loads a jar's program without starting it, to show a JVM which classes belong in its archive. */
public final class LoadOnly {
    private LoadOnly() {}

    /** Takes the name of the jar's main class. */
    public static void main(String[] args) {
        ProcessSetup.install();
        int status = 0;
        try {
            Launcher.begin(List.of());
            CoreVars.var("load").invoke("/".concat(args[0].replace('.', '/')));
            Class.forName(args[0], false, LoadOnly.class.getClassLoader());
        } catch (Throwable error) {
            status = Launcher.report(error);
        }
        // Loading may have started threads.
        System.exit(status);
    }
}
