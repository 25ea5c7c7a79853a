package cress.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** {@code cress help [COMMAND]}, and the text behind every {@code --help}. */
final class Help implements Command {
    /** In a help file, stands for the options of {@link ProgramOptions}. */
    private static final String PROGRAM_OPTIONS = "{program-options}\n";

    @Override
    public int run(Arguments arguments) {
        String name = arguments.isEmpty() ? "help" : arguments.takeOnlyOperand("a command");
        if (Commands.find(name) == null) {
            throw new UsageError("there is no command named `" + name + "`");
        }
        System.out.print(of(name));
        return SUCCESS;
    }

    static String of(String command) {
        return read(command).replace(PROGRAM_OPTIONS, read("program-options"));
    }

    private static String read(String name) {
        try (InputStream text = Help.class.getResourceAsStream("help/" + name + ".txt")) {
            if (text == null) {
                throw new CommandFailure("the help for `" + name + "` is missing from this installation");
            }
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }
}
