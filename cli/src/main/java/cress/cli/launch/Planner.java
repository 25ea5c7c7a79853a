package cress.cli.launch;

import cress.cli.CommandFailure;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Answers the shell launcher, which runs a command in a helper to learn what JVM the program needs. The helper prints the
 * answer and ends, and the launcher then becomes that JVM. libexec/helper.sh reads the answer.
 */
final class Planner {
    private static final int ANSWERED = 3;

    private Planner() {}

    /** The answer is the id of an archive that fits the class path or does not exist, and then one option a line. */
    static void answer(@Nullable LaunchRecord record, List<Path> classPath, List<String> options) {
        StringBuilder answer = new StringBuilder("cress: run ");
        if (record != null) {
            record.write(false);
            answer.append(record.archive.keepIfFitting(classPath) ? record.archive.id : "");
        }
        for (String option : Launch.withMark(options)) {
            if (option.indexOf('\n') >= 0) {
                throw new CommandFailure("a JVM option cannot have a line break: ".concat(option));
            }
            answer.append('\n').append(option);
        }
        end(answer.toString());
    }

    /** Asks for the command to run in a helper that is the launcher's own process, and has its standard streams. */
    static void handOver() {
        end("cress: hand over");
    }

    private static void end(String answer) {
        System.out.println(answer);
        System.exit(ANSWERED);
    }
}
