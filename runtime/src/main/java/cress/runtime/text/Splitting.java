package cress.runtime.text;

import cress.lang.IPersistentVector;
import cress.lang.LazilyPersistentVector;
import cress.runtime.jit.OutOfLine;
import java.util.Arrays;
import java.util.regex.Pattern;

/** {@code split} and {@code split-lines}, with the rules of {@link Pattern#split(CharSequence, int)}. */
public final class Splitting {
    private static final int INITIAL_CAPACITY = 16;

    private Splitting() {}

    @OutOfLine
    public static IPersistentVector split(CharSequence input, Pattern pattern, int limit) {
        // String.split needs no Matcher for one literal character, but would compile any other pattern again.
        String source = pattern.pattern();
        boolean isOneCharacter = source.length() == 1 && pattern.flags() == 0 && ".^$|".indexOf(source.charAt(0)) < 0;
        String[] parts = isOneCharacter && input instanceof String text
                ? text.split(source, limit)
                : pattern.split(input, limit);
        return vector(parts, parts.length, false);
    }

    @OutOfLine
    public static IPersistentVector lines(CharSequence input) {
        String text = input.toString();
        Object[] lines = new Object[INITIAL_CAPACITY];
        int count = 0;
        int from = 0;
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', from)) {
            lines[count++] = text.substring(from, end > from && text.charAt(end - 1) == '\r' ? end - 1 : end);
            lines = withRoom(lines, count);
            from = end + 1;
        }
        lines[count] = text.substring(from);
        return vector(lines, count + 1, count > 0);
    }

    private static Object[] withRoom(Object[] parts, int count) {
        return count < parts.length ? parts : Arrays.copyOf(parts, count * 2);
    }

    private static IPersistentVector vector(Object[] parts, int count, boolean dropsTrailingEmpties) {
        int kept = count;
        while (dropsTrailingEmpties && kept > 0 && ((String) parts[kept - 1]).isEmpty()) {
            kept--;
        }
        return LazilyPersistentVector.createOwning(Arrays.copyOf(parts, kept, Object[].class));
    }
}
