package cress.cli;

import java.io.IOException;

/** One of the commands in {@link Commands}. Its help is the resource {@code help/NAME.txt}. */
public interface Command {
    int SUCCESS = 0;
    int FAILURE = 1;
    int WRONG_USAGE = 2;

    /** Runs the command on the arguments that follow its name, and returns the exit status. */
    int run(Arguments arguments) throws IOException;

    /** Tells whether, after a success, the process lives on until the program's futures and threads have ended. */
    default boolean waitsForThreads() {
        return true;
    }
}
