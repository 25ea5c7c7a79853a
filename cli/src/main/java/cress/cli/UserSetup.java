package cress.cli;

import cress.compiler.launch.Launcher;

/** What Clojure does before any program or REPL. */
public final class UserSetup {
    private UserSetup() {}

    public static void run() {
        Launcher.setUpUser();
    }
}
