package cress.testing;

import org.jspecify.annotations.Nullable;

/**
 * One form of a {@link CaseFile} and what it must give.
 *
 * @param expected the case's last line: {@code ;=> VALUE} or {@code ;!> EXCEPTION-CLASS}
 * @param evalOnly whether the form cannot stand at the top level of a compiled file
 */
public record Case(int line, String form, String expected, boolean evalOnly) {
    static final String VALUE = ";=> ";
    static final String THROWS = ";!> ";

    @Nullable
    String exceptionClass() {
        return expected.startsWith(THROWS) ? expected.substring(THROWS.length()) : null;
    }

    /** A case that must throw may do so while it is read or compiled, which would end the whole file. */
    boolean fitsInNamespace() {
        return !evalOnly && exceptionClass() == null;
    }
}
