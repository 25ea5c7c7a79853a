package cress.lib.pprint.format;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One tilde directive of a control string.
 *
 * @param code the directive's character, in upper case
 * @param parameters each a Long, a Character, a {@link Computed}, or null if omitted
 * @param clauses what a bracketing directive encloses
 */
record Directive(
        char code,
        List<@Nullable Object> parameters,
        boolean colon,
        boolean at,
        Position position,
        List<Clause> clauses)
        implements Element {

    /** A parameter that depends on the arguments. */
    enum Computed {
        /** Written {@code v}. */
        NEXT_ARGUMENT,
        /** Written {@code #}. */
        REMAINING_COUNT
    }

    /** The elements up to a separator or a closing directive, which is the terminator. */
    record Clause(List<Element> elements, Directive terminator) {}

    /** A place in a control string. */
    record Position(String control, int offset) {
        RuntimeException error(String problem) {
            int lineStart = control.lastIndexOf('\n', offset - 1) + 1;
            int lineEnd = control.indexOf('\n', offset);
            String line = control.substring(lineStart, lineEnd < 0 ? control.length() : lineEnd);
            return new RuntimeException(problem + "\n" + line + "\n" + " ".repeat(offset - lineStart) + "^");
        }
    }

    Directive withClauses(List<Clause> enclosed) {
        return new Directive(code, parameters, colon, at, position, enclosed);
    }

    List<Element> clause(int index) {
        return clauses.get(index).elements();
    }

    Directive closer() {
        return clauses.get(clauses.size() - 1).terminator();
    }

    RuntimeException error(String problem) {
        return position.error("~" + code + " " + problem);
    }
}
