package cress.cli;

import cress.runtime.StandardStreams;
import java.io.IOException;
import java.io.UncheckedIOException;

/** The entry point of {@code cress}. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        StandardStreams.install();
        int status = run(new Arguments(StandardStreams.decodeArguments(args)));
        // After a success the JVM ends by itself, once the program's running futures and threads have.
        if (status != Command.SUCCESS) {
            System.exit(status);
        }
    }

    private static int run(Arguments arguments) {
        String name = "";
        try {
            name = Commands.takeName(arguments);
            return Commands.named(name).run(arguments);
        } catch (Arguments.HelpRequest request) {
            System.out.print(Help.of(name));
            return Command.SUCCESS;
        } catch (UsageError error) {
            System.err.println("cress: " + error.getMessage());
            System.err.println("Try `cress " + (name.isEmpty() ? "" : name + " ") + "--help`.");
            return Command.WRONG_USAGE;
        } catch (CommandFailure failure) {
            return fail(String.valueOf(failure.getMessage()));
        } catch (IOException error) {
            return fail(CommandFailure.describe(error));
        } catch (UncheckedIOException error) {
            return fail(CommandFailure.describe(error.getCause()));
        }
    }

    private static int fail(String message) {
        System.err.println("cress: " + message);
        return Command.FAILURE;
    }
}
