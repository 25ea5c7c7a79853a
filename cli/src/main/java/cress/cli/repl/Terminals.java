package cress.cli.repl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells what the standard streams are attached to, without loading a terminal library. */
public final class Terminals {
    private Terminals() {}

    public static boolean allowsLineEditing() {
        return isTerminal(0) && isTerminal(1) && !"dumb".equals(System.getenv("TERM"));
    }

    public static boolean isInputTyped() {
        return isTerminal(0);
    }

    private static boolean isTerminal(int descriptor) {
        try {
            Path device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor));
            return device.toString().matches("/dev/(pts/.*|tty.*|console)");
        } catch (IOException | UnsupportedOperationException notLinux) {
            java.io.Console console = System.console();
            return console != null && isAttached(console);
        }
    }

    /** Java 22 to 24 give a console to any process, and a method to ask whether it is a real one. */
    private static boolean isAttached(java.io.Console console) {
        try {
            return (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
