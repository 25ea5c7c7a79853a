package cress.cli;

import cress.compiler.loader.Program;
import java.io.IOException;

/** {@code cress run FILE} and {@code cress run -m NS}. All that follows the file or namespace is the program's. */
final class RunCommand implements Command {
    @Override
    public int run(Arguments arguments) throws IOException {
        ProgramOptions options = new ProgramOptions();
        while (arguments.atOption()) {
            String namespace = arguments.takeValue("-m");
            if (namespace != null) {
                options.apply();
                return Program.runMain(namespace, arguments.takeRest());
            }
            options.take(arguments);
        }
        String script = arguments.take("a file to run, or -m and a namespace");
        options.apply();
        return Program.runScript(script, arguments.takeRest());
    }
}
