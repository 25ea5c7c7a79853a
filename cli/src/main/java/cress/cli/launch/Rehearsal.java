package cress.cli.launch;

import cress.cli.UsageError;
import cress.compiler.launch.Launcher;
import cress.compiler.loader.Libraries;
import cress.lang.RT;
import cress.lang.Symbol;
import java.util.List;

/** The run of a program that {@code cress prepare} starts, to fill the cache. Its archive is made before it ends. */
public final class Rehearsal {
    /** Holds the name of a {@link Kind}. A variable, since the launcher and its planner have to know too. */
    public static final String VARIABLE = "CRESS_REHEARSAL";

    public enum Kind {
        /** Loads the program if that can be done without running it, and makes no archive. */
        WARM_UP,
        LOAD,
        RUN
    }

    private Rehearsal() {}

    public static boolean isUnderWay() {
        return System.getenv(VARIABLE) != null;
    }

    static boolean is(Kind kind) {
        return kind.name().equals(System.getenv(VARIABLE));
    }

    /** Call this for a program that cannot be loaded without running it. */
    public static void requireRunning() {
        if (isUnderWay() && is(Kind.WARM_UP)) {
            System.exit(0);
        }
        if (isUnderWay() && is(Kind.LOAD)) {
            throw new UsageError(
                    "only a namespace given with -m can be prepared without running it; add --run SECONDS");
        }
    }

    /** Stands in for {@link Launcher#runMain}. */
    public static int runMain(String target, List<String> arguments) {
        if (!isUnderWay() || is(Kind.RUN)) {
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
