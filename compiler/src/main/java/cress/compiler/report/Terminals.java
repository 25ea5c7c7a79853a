package cress.compiler.report;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells what the standard streams are attached to, without loading a terminal library. */
public final class Terminals {
    private Terminals() {}

    public static boolean allowsLineEditing() {
        return isTerminal(0) && takesControlCodes(1);
    }

    public static boolean isInputTyped() {
        return isTerminal(0);
    }

    public static boolean standardErrorTakesControlCodes() {
        return takesControlCodes(2);
    }

    private static boolean takesControlCodes(int descriptor) {
        return !"dumb".equals(System.getenv("TERM")) && isTerminal(descriptor);
    }

    /** Java's console only tells of standard input and output together, so the stream itself is looked at where possible. */
    private static boolean isTerminal(int descriptor) {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty") || device.equals("/dev/console");
        } catch (IOException | UnsupportedOperationException notLinux) {
            Console console = System.console();
            return console != null && isAttached(console);
        }
    }

    /** Java 22 to 24 give a console to any process, and a method to ask whether it is a real one. */
    private static boolean isAttached(Console console) {
        try {
            return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
