package cress.cli;

import cress.cli.deps.BasisRequest.Purpose;
import cress.cli.repl.Console;
import cress.cli.repl.PlainConsole;
import cress.cli.repl.Repl;
import cress.cli.repl.Worker;
import cress.compiler.report.Terminals;
import cress.lang.Symbol;
import cress.runtime.environment.CoreVars;
import java.io.IOException;
import java.util.List;

/** {@code cress repl}. */
final class ReplCommand implements Command {
    @Override
    public int run(Arguments arguments) throws IOException {
        ProgramOptions options = new ProgramOptions(Purpose.REPL);
        boolean plain = false;
        while (arguments.atOption()) {
            if (arguments.takeFlag("--plain")) {
                plain = true;
            } else {
                options.take(arguments);
            }
        }
        arguments.expectEnd();
        return start(options, plain, List.of(), startUp(options));
    }

    /** Runs a REPL, having evaluated {@code startUp} in its bindings. */
    static int start(ProgramOptions options, boolean plain, List<String> args, Runnable startUp) throws IOException {
        Worker.prepareProcess();
        options.apply();
        try (Console console = open(plain)) {
            new Repl(console).run(args, startUp);
        }
        return SUCCESS;
    }

    /** Returns the step that enters the namespace in which a project.clj wants its REPL to start. */
    static Runnable startUp(ProgramOptions options) throws IOException {
        String name = options.basis().defaults().replNamespace();
        return () -> {
            if (!name.isEmpty()) {
                Symbol namespace = Symbol.intern(null, name);
                CoreVars.var("require").invoke(namespace);
                CoreVars.var("in-ns").invoke(namespace);
            }
        };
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
