package cress.compiler.report;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Colours the parts of a report with ANSI codes, or leaves them plain. */
record Palette(boolean enabled) {
    static boolean suitsStandardError() {
        String noColour = System.getenv("NO_COLOR");
        return (noColour == null || noColour.isEmpty()) && !"dumb".equals(System.getenv("TERM")) && isTerminal();
    }

    /** Java's console only tells of standard input and output, so standard error is looked at where that is possible. */
    private static boolean isTerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return hasTerminalConsole();
        }
    }

    private static boolean hasTerminalConsole() {
        Console console = System.console();
        try {
            // From Java 22 there may be a console even when the streams are redirected.
            return console != null
                    && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    String severity(String text, boolean isError) {
        return paint(isError ? "1;31" : "1;33", text);
    }

    String strong(String text) {
        return paint("1", text);
    }

    String faint(String text) {
        return paint("2", text);
    }

    String label(String text) {
        return paint("1;36", text);
    }

    private String paint(String code, String text) {
        return enabled ? "\033[" + code + "m" + text + "\033[0m" : text;
    }
}
