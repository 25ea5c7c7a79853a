package cress.cli;

import cress.cli.repl.Console;
import cress.cli.repl.PlainConsole;
import cress.cli.repl.Repl;
import cress.cli.repl.Terminals;
import cress.cli.repl.Worker;
import java.io.IOException;

/** {@code cress repl}. */
final class ReplCommand implements Command {
    @Override
    public int run(Arguments arguments) throws IOException {
        ProgramOptions options = new ProgramOptions();
        boolean plain = false;
        while (arguments.atOption()) {
            if (arguments.takeFlag("--plain")) {
                plain = true;
            } else {
                options.take(arguments);
            }
        }
        arguments.expectEnd();
        Worker.prepareProcess();
        options.apply();
        try (Console console = open(plain)) {
            new Repl(console).run();
        }
        return SUCCESS;
    }

    /** Someone who leaves the REPL expects it to end, whatever servers they started in it. */
    @Override
    public boolean waitsForThreads() {
        return false;
    }

    private static Console open(boolean plain) {
        if (!plain && Terminals.allowsLineEditing()) {
            return Tools.load("jline", "cress.cli.repl.jline.EditingConsole", Console.class);
        }
        return new PlainConsole(plain || Terminals.isInputTyped());
    }
}
