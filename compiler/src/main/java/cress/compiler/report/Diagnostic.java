package cress.compiler.report;

import cress.compiler.diagnostic.Span;
import cress.compiler.diagnostic.ToolWarning;
import org.jspecify.annotations.Nullable;

/** The head of every report: where, what, the source with carets, and what to try. A column of 0 means unknown. */
record Diagnostic(
        boolean isError,
        @Nullable Place place,
        String message,
        @Nullable String hint) {
    /** How many characters of a line are shown, and how many of those at most come before the carets. */
    private static final int MAX_WIDTH = 120;

    private static final int MAX_LEAD = 60;
    private static final String CUT = "...";
    private static final String TAB = "    ";

    record Place(SourceFile source, Span span) {}

    String render(Palette palette) {
        StringBuilder text = new StringBuilder(firstLine(palette)).append('\n');
        if (place != null) {
            appendExcerpt(text, place.source(), place.span(), palette);
        }
        if (hint != null) {
            text.append(palette.label("hint:")).append(' ').append(hint).append('\n');
        }
        return text.toString();
    }

    private String firstLine(Palette palette) {
        String line = palette.severity(isError ? "error:" : "warning:", isError) + " " + palette.strong(message);
        if (place == null) {
            return line;
        }
        Span span = place.span();
        ToolWarning kind = isError ? null : ToolWarning.kindOf(message);
        if (kind != null) {
            return palette.strong(kind.placed(message, place.source().name(), span.line(), span.column()));
        }
        String position = place.source().name() + ":" + span.line() + (span.column() > 0 ? ":" + span.column() : "");
        return palette.strong(position + ":") + " " + line;
    }

    private void appendExcerpt(StringBuilder text, SourceFile source, Span span, Palette palette) {
        String line = source.line(span.line());
        if (line == null) {
            return;
        }
        int start = Math.min(Math.max(span.column() - 1, 0), line.length());
        int end = span.endLine() == span.line() ? Math.min(span.endColumn() - 1, line.length()) : line.length();
        int from = line.length() > MAX_WIDTH && start > MAX_LEAD ? start - MAX_LEAD : 0;
        int gutter = Integer.toString(span.line()).length();

        String before = source.line(span.line() - 1);
        if (before != null && !before.isBlank() && from == 0) {
            appendRow(text, Integer.toString(span.line() - 1), gutter, window(before, 0), palette);
        }
        appendRow(text, Integer.toString(span.line()), gutter, window(line, from), palette);
        if (span.column() > 0) {
            int indent = (from > 0 ? CUT.length() : 0) + width(line.substring(from, start));
            int carets = Math.max(1, width(line.substring(start, Math.max(start, Math.min(end, from + MAX_WIDTH)))));
            appendRow(text, "", gutter, " ".repeat(indent) + palette.severity("^".repeat(carets), isError), palette);
        }
    }

    private static void appendRow(StringBuilder text, String number, int gutter, String content, Palette palette) {
        text.append(palette.faint(" ".repeat(gutter - number.length()) + number + " |"));
        text.append(content.isEmpty() ? "" : " ").append(content).append('\n');
    }

    private static String window(String line, int from) {
        int to = Math.min(line.length(), from + MAX_WIDTH);
        return (from > 0 ? CUT : "") + printable(line.substring(from, to)) + (to < line.length() ? CUT : "");
    }

    /** Control characters in a source must not reach the terminal, which would obey them. */
    private static String printable(String text) {
        StringBuilder shown = new StringBuilder();
        for (char c : text.replace("\t", TAB).toCharArray()) {
            shown.append(Character.isISOControl(c) ? '\uFFFD' : c);
        }
        return shown.toString();
    }

    /** The number of terminal cells that the text takes. */
    private static int width(String text) {
        return printable(text).codePoints().map(Diagnostic::cells).sum();
    }

    private static int cells(int codePoint) {
        int type = Character.getType(codePoint);
        if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
            return 0;
        }
        boolean isEastAsian =
                (codePoint >= 0x2E80 && codePoint <= 0xD7A3) || (codePoint >= 0xFF01 && codePoint <= 0xFF60);
        boolean isEmoji = codePoint >= 0x1F300 && codePoint <= 0x1FAFF;
        return isEastAsian || isEmoji || Character.isIdeographic(codePoint) ? 2 : 1;
    }
}
