package cress.cli.launch;

import java.io.File;
import java.util.ArrayList;
import java.util.List;

/** On Windows a process gets one line, which it splits itself. The JDK joins arguments without escaping their quotes. */
final class WindowsArguments {
    private WindowsArguments() {}

    /** Returns the command in the form in which {@link ProcessBuilder} passes it on intact, on any system. */
    static List<String> quoted(List<String> command) {
        if (File.separatorChar != '\\') {
            return command;
        }
        List<String> quoted = new ArrayList<>(command.subList(0, 1));
        command.stream().skip(1).map(WindowsArguments::quote).forEach(quoted::add);
        return quoted;
    }

    /** Backslashes are doubled only before a quote. */
    static String quote(String argument) {
        return '"' + argument.replaceAll("(\\\\*)\"", "$1$1\\\\\"").replaceAll("(\\\\+)\\z", "$1$1") + '"';
    }
}
