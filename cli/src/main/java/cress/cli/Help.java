package cress.cli;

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
        return Installation.text("help/" + command + ".txt")
                .replace(PROGRAM_OPTIONS, Installation.text("help/program-options.txt"));
    }
}
