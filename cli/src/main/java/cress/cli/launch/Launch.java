package cress.cli.launch;

import cress.compiler.image.Hashes;
import cress.compiler.loader.Session;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * Sees that a program runs in a JVM that fits it. The launcher starts one from the answer of a {@link Planner}, or from the
 * {@link LaunchRecord} of an earlier run, which it cannot fully check. It says in system properties what it used.
 */
public final class Launch {
    /** Where the launcher keeps its records, within the cache folder. */
    public static final String CACHE_FOLDER = "launch";

    /** A hash of the project's JVM options that this JVM has. */
    static final String OPTIONS = "cress.launch.options";

    /** Set if a planner has just resolved the class path, and chosen this JVM's options and archive. */
    private static final String PLANNED = "cress.launch.planned";

    private static List<String> commandLine = List.of();

    private Launch() {}

    /** Notes the arguments of the command, in case another JVM has to run it. */
    public static void begin(List<String> arguments) {
        commandLine = arguments;
        if (HelperJvm.isParent()) {
            HelperJvm.adoptProperties();
        }
        String classList = System.getProperty(ArchiveTrigger.CLASS_LIST);
        if (classList != null) {
            // This happens after the shutdown hooks have run.
            new File(classList).deleteOnExit();
        }
    }

    public static List<String> commandLine() {
        return commandLine;
    }

    public static boolean wasPlanned() {
        return System.getProperty(PLANNED) != null;
    }

    /** Call this before a command that only starts other processes does anything, since a planner is no place for that. */
    public static void handOver() {
        if (HelperJvm.isPlanner()) {
            Planner.handOver();
        }
    }

    /** Returns a process that starts Cress as the user started this one, but with these arguments. */
    public static ProcessBuilder processFor(List<String> arguments) {
        Session.awaitEntries();
        return Relaunch.process(arguments, List.of());
    }

    /**
     * Returns if this JVM has these options, and no classes that the class path lacks. Otherwise runs the command in one
     * that fits, and exits with its status.
     *
     * @param manifests the files that the class path and the options come from
     */
    public static void enter(List<Path> classPath, List<String> options, Collection<Path> manifests, boolean useCache)
            throws IOException {
        LaunchRecord record = useCache ? LaunchRecord.ofThisLaunch(classPath, options, manifests) : null;
        if (HelperJvm.isPlanner()) {
            Planner.answer(record, classPath, options);
        }
        if (record != null && !record.isInUse()) {
            record.write(false);
        }
        if (HelperJvm.isThisOne() || !wasPlanned() && !fits(classPath, options)) {
            System.exit(Relaunch.run(commandLine, options));
        }
        if (record != null) {
            ArchiveTrigger.arm(record, classPath);
        }
    }

    private static boolean fits(List<Path> classPath, List<String> options) {
        return ProjectArchive.inUseFits(classPath) && hashOf(options).equals(System.getProperty(OPTIONS, ""));
    }

    /** Whether this JVM has an agent or a port that a second one with the same options could not have as well. */
    public static boolean isExclusive() {
        for (String option : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
            if (option.contains("jdwp")
                    || option.contains(".port=")
                    || option.startsWith("-Dclojure.server.")
                    || option.startsWith("-javaagent")) {
                return true;
            }
        }
        return false;
    }

    /** Returns a text that differs between JVMs that the user has given different options. */
    public static String describeOptions() {
        StringBuilder text = new StringBuilder(System.getProperty(OPTIONS, ""));
        for (String variable : List.of("JAVA_OPTS", "CRESS_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS")) {
            text.append('\n').append(System.getenv(variable));
        }
        return text.toString();
    }

    /** Returns the options, and the property by which a JVM knows that it has them. */
    static List<String> withMark(List<String> options) {
        List<String> all = new ArrayList<>(options);
        if (!options.isEmpty()) {
            all.add("-D".concat(OPTIONS).concat("=").concat(hashOf(options)));
        }
        return all;
    }

    static String hashOf(List<String> options) {
        return options.isEmpty() ? "" : Long.toHexString(Hashes.of(String.join("\0", options)));
    }
}
