package cress.cli;

import cress.compiler.report.Terminals;

/** One line on standard error that says how a long job is going. It appears only on a terminal. */
public final class Progress {
    private static final String ERASE_LINE = "\u001B[2K";
    private static final int WIDTH = 78;

    private final boolean visible = Terminals.standardErrorTakesControlCodes();

    /** Leaves the cursor at the start of the line, so that any other message writes over it. */
    public void show(String text) {
        if (visible) {
            System.err.print(ERASE_LINE + text.substring(0, Math.min(WIDTH, text.length())) + "\r");
            System.err.flush();
        }
    }

    public void clear() {
        show("");
    }
}
