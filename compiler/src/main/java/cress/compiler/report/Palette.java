package cress.compiler.report;

/** Colours the parts of a report with ANSI codes, or leaves them plain. */
record Palette(boolean enabled) {
    static boolean suitsStandardError() {
        String noColour = System.getenv("NO_COLOR");
        return (noColour == null || noColour.isEmpty()) && Terminals.standardErrorTakesControlCodes();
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
