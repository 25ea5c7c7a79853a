package cress.cli.launch;

import cress.cli.UsageError;
import cress.compiler.launch.Launcher;
import cress.compiler.loader.Libraries;
import cress.lang.RT;
import cress.lang.Symbol;
import java.util.List;

/** The run of a program that {@code cress prepare} starts, to fill the cache. Its archive is made before it ends. */
public final class Rehearsal {
    /** Holds {@link #LOAD} or {@link #RUN}. A variable, since the launcher and its planner have to know too. */
    public static final String VARIABLE = "CRESS_REHEARSAL";

    public static final String LOAD = "load";
    public static final String RUN = "run";

    private Rehearsal() {}

    public static boolean isUnderWay() {
        return System.getenv(VARIABLE) != null;
    }

    private static boolean onlyLoads() {
        return LOAD.equals(System.getenv(VARIABLE));
    }

    /** Call this for a program that cannot be loaded without running it. */
    public static void requireRunning() {
        if (onlyLoads()) {
            throw new UsageError(
                    "only a namespace given with -m can be prepared without running it; add --run SECONDS");
        }
    }

    /** Stands in for {@link Launcher#runMain}. */
    public static int runMain(String target, List<String> arguments) {
        if (!onlyLoads()) {
            return Launcher.runMain(target, arguments);
        }
        int status = 0;
        try {
            Launcher.begin(arguments);
            Libraries.require(RT.list(Symbol.intern(null, target.split("/")[0])));
        } catch (Throwable error) {
            status = Launcher.report(error);
        }
        // Loading may have started threads.
        System.exit(status);
        return status;
    }
}
