package cress.lib.pprint.format;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses and checks a control string. */
final class ControlParser {
    private static final String OPENERS = "([{<";
    private static final String CLOSERS = ")]}>";

    private final String control;
    private int index;

    private ControlParser(String control) {
        this.control = control;
    }

    static List<Element> parse(String control) {
        List<Element> elements = new ArrayList<>();
        Directive stray = new ControlParser(control).readElements(elements);
        if (stray != null) {
            throw stray.error("is outside any directive that it could belong to");
        }
        return elements;
    }

    /** Returns a letter for each parameter of a directive (i: integer, c: character, x: either), or null if unknown. */
    static @Nullable String parameterTypes(char code) {
        return switch (code) {
            case 'A', 'S', '$', '<' -> "iiic";
            case 'D', 'B', 'O', 'X' -> "icci";
            case 'R' -> "iicci";
            case 'F' -> "iiicc";
            case 'E', 'G' -> "iiiiccc";
            case 'C' -> "c";
            case '%', '&', '|', '~', '*', '[', '{', 'I' -> "i";
            case 'T', ';' -> "ii";
            case '^' -> "xxx";
            case 'P', '?', '(', ')', ']', '}', '>', 'W', '_', '\n' -> "";
            default -> null;
        };
    }

    private static boolean allowsFlags(char code, boolean colon, boolean at) {
        return switch (code) {
            case '%', '&', '|', '~', ')', ']' -> !colon && !at;
            case 'F', 'E', 'G', 'T', '?' -> !colon;
            case '}', '^', 'I' -> !at;
            case '*', '[', ';', '\n' -> !(colon && at);
            default -> true;
        };
    }

    /** Reads up to a separator or a closing directive, which it returns, or up to the end. */
    private @Nullable Directive readElements(List<Element> elements) {
        while (index < control.length()) {
            if (control.charAt(index) != '~') {
                elements.add(readLiteral());
                continue;
            }
            Directive directive = readDirective();
            if (directive.code() == ';' || CLOSERS.indexOf(directive.code()) >= 0) {
                return directive;
            }
            if (directive.code() == '\n' && !directive.colon()) {
                skipBlanks();
            }
            elements.add(OPENERS.indexOf(directive.code()) >= 0 ? readClauses(directive) : directive);
        }
        return null;
    }

    private Element readLiteral() {
        int start = index;
        int tilde = control.indexOf('~', start);
        index = tilde < 0 ? control.length() : tilde;
        return new Element.Literal(control.substring(start, index));
    }

    private void skipBlanks() {
        while (peek() == ' ' || peek() == '\t') {
            index++;
        }
    }

    private Directive readClauses(Directive opener) {
        char closer = CLOSERS.charAt(OPENERS.indexOf(opener.code()));
        List<Directive.Clause> clauses = new ArrayList<>();
        while (true) {
            List<Element> elements = new ArrayList<>();
            Directive terminator = readElements(elements);
            if (terminator == null) {
                throw opener.error("has no closing ~" + closer);
            }
            clauses.add(new Directive.Clause(elements, terminator));
            if (terminator.code() == closer) {
                return checkSeparators(opener.withClauses(clauses));
            }
            if (terminator.code() != ';' || (opener.code() != '[' && opener.code() != '<')) {
                throw terminator.error("cannot appear inside ~" + opener.code());
            }
        }
    }

    private static Directive checkSeparators(Directive bracket) {
        int separators = bracket.clauses().size() - 1;
        int placeForColon = bracket.code() == '[' ? separators - 1 : 0;
        for (int i = 0; i < separators; i++) {
            Directive separator = bracket.clauses().get(i).terminator();
            if (separator.colon() && i != placeForColon) {
                throw separator.error("takes a colon only as the last separator of ~[ or the first of ~<");
            }
        }
        return bracket;
    }

    private Directive readDirective() {
        Directive.Position position = here();
        index++;
        List<@Nullable Object> parameters = readParameters();
        boolean colon = accept(':');
        boolean at = accept('@');
        colon = colon || accept(':');
        if (index >= control.length()) {
            throw position.error("The control string ends in the middle of a directive");
        }
        char code = Character.toUpperCase(control.charAt(index++));
        return check(new Directive(code, parameters, colon, at, position, List.of()));
    }

    private static Directive check(Directive directive) {
        String types = parameterTypes(directive.code());
        if (types == null) {
            throw directive.error("is not a directive");
        }
        if (!allowsFlags(directive.code(), directive.colon(), directive.at())) {
            throw directive.error("does not take these flags");
        }
        if (directive.parameters().size() > types.length()) {
            throw directive.error("takes at most " + types.length() + " parameters");
        }
        for (int i = 0; i < directive.parameters().size(); i++) {
            Object parameter = directive.parameters().get(i);
            if (!(parameter instanceof Directive.Computed)) {
                Parameters.checkType(directive, i, parameter);
            }
        }
        return directive;
    }

    private List<@Nullable Object> readParameters() {
        List<@Nullable Object> parameters = new ArrayList<>();
        do {
            parameters.add(readParameter());
        } while (accept(','));
        return parameters.size() == 1 && parameters.get(0) == null ? List.of() : parameters;
    }

    private @Nullable Object readParameter() {
        if (accept('v') || accept('V')) {
            return Directive.Computed.NEXT_ARGUMENT;
        }
        if (accept('#')) {
            return Directive.Computed.REMAINING_COUNT;
        }
        if (index + 1 < control.length() && accept('\'')) {
            return control.charAt(index++);
        }
        Directive.Position start = here();
        if (peek() == '+' || peek() == '-') {
            index++;
        }
        while (Character.isDigit(peek())) {
            index++;
        }
        if (index == start.offset()) {
            return null;
        }
        try {
            return (long) Integer.parseInt(control, start.offset(), index, 10);
        } catch (NumberFormatException malformed) {
            throw start.error("This parameter is not an integer of a usable size");
        }
    }

    private Directive.Position here() {
        return new Directive.Position(control, index);
    }

    private char peek() {
        return index < control.length() ? control.charAt(index) : '\0';
    }

    private boolean accept(char expected) {
        boolean found = peek() == expected;
        if (found) {
            index++;
        }
        return found;
    }
}
