package cress.cli.launch;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The JVMs that resolve, watch or build, and run none of the program. They get the user's properties, as of a proxy or a
 * trust store, but no agent, port, heap size or log file.
 */
public final class HelperJvm {
    /** Set by a launcher for a helper: "planner", "command", or "parent" if the launcher could not pass the properties. */
    private static final String ROLE = "cress.launch.role";

    /** Every JVM reads these. */
    private static final List<String> JVM_VARIABLES = List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    /** Before the name of one of those variables, where a launcher has put its value out of a helper's sight. */
    private static final String HELD = "CRESS_HELD_";

    /** libexec/helper.sh has the same list. */
    private static final List<String> PROGRAMS_PROPERTIES = List.of(
            "-Dcom.sun.management.",
            "-Dclojure.",
            "-Djava.util.logging.",
            "-Djava.system.class.loader=",
            "-Djava.security.manager",
            "-Dcress.launch.",
            "-Dcress.launcher=");

    private HelperJvm() {}

    static boolean isThisOne() {
        return System.getProperty(ROLE) != null;
    }

    static boolean isPlanner() {
        return "planner".equals(System.getProperty(ROLE));
    }

    static boolean isParent() {
        return "parent".equals(System.getProperty(ROLE));
    }

    /** Returns a command that starts a helper on this Java, for its class path and class to be added to. */
    public static List<String> command() {
        List<String> command = new ArrayList<>(List.of(java()));
        List<String> options =
                new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
        options.addAll(isParent() ? heldOptions() : List.of());
        options.stream().filter(HelperJvm::isKept).forEach(command::add);
        command.addAll(optionsIn("CLJ_JVM_OPTS"));
        return command;
    }

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** Returns a process that does not see the user's options in its environment. */
    public static ProcessBuilder process(List<String> command) {
        ProcessBuilder process = new ProcessBuilder(WindowsArguments.quoted(command));
        process.environment().keySet().removeAll(JVM_VARIABLES);
        return process;
    }

    /** Returns a process for the program, with the environment that the user gave. */
    static ProcessBuilder programProcess(List<String> command) {
        ProcessBuilder process = new ProcessBuilder(WindowsArguments.quoted(command));
        Map<String, String> environment = process.environment();
        for (String variable : JVM_VARIABLES) {
            String held = environment.remove(HELD + variable);
            if (held != null && !held.isEmpty()) {
                environment.put(variable, held);
            }
        }
        return process;
    }

    /** Does for a parent what the shell launcher does for its helpers. */
    static void adoptProperties() {
        List<String> options = heldOptions();
        options.addAll(optionsIn("CLJ_JVM_OPTS"));
        for (String option : options) {
            if (isKept(option)) {
                String[] parts = option.substring(2).split("=", 2);
                System.setProperty(parts[0], parts.length == 1 ? "" : parts[1]);
            }
        }
    }

    static List<String> heldOptions() {
        List<String> options = new ArrayList<>();
        JVM_VARIABLES.forEach(variable -> options.addAll(optionsIn(HELD + variable)));
        options.addAll(optionsIn("JAVA_OPTS"));
        options.addAll(optionsIn("CRESS_JAVA_OPTS"));
        return options;
    }

    /** Splits a variable's value at the blanks that are not within double quotes. */
    static List<String> optionsIn(String variable) {
        String value = System.getenv(variable);
        return Pattern.compile("(\"[^\"]*+\"|\\S)++")
                .matcher(Objects.requireNonNullElse(value, ""))
                .results()
                .map(MatchResult::group)
                .map(option -> option.replace("\"", ""))
                .toList();
    }

    private static boolean isKept(String option) {
        return option.startsWith("-D") && PROGRAMS_PROPERTIES.stream().noneMatch(option::startsWith);
    }
}
