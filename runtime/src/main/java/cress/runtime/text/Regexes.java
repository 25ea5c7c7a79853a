package cress.runtime.text;

import cress.lang.AFn;
import cress.lang.Cons;
import cress.lang.ISeq;
import cress.lang.LazilyPersistentVector;
import cress.lang.LazySeq;
import cress.runtime.jit.OutOfLine;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The {@code re-} functions. A match is a string, or a vector of it and its groups if the pattern has any. */
public final class Regexes {
    private Regexes() {}

    public static Object groups(Matcher matcher) {
        int count = matcher.groupCount();
        if (count == 0) {
            return matcher.group();
        }
        @Nullable Object[] groups = new Object[count + 1];
        for (int i = 0; i <= count; i++) {
            groups[i] = matcher.group(i);
        }
        return LazilyPersistentVector.createOwning(groups);
    }

    @OutOfLine
    public static @Nullable Object find(Matcher matcher) {
        return matcher.find() ? groups(matcher) : null;
    }

    public static @Nullable Object find(Pattern pattern, CharSequence input) {
        return find(pattern.matcher(input));
    }

    @OutOfLine
    public static @Nullable Object matches(Pattern pattern, CharSequence input) {
        Matcher matcher = pattern.matcher(input);
        return matcher.matches() ? groups(matcher) : null;
    }

    /** Finds the first match at once, and each later one on demand. */
    public static @Nullable ISeq seq(Pattern pattern, CharSequence input) {
        return new Search(pattern.matcher(input)).invoke();
    }

    private static final class Search extends AFn {
        private final Matcher matcher;

        Search(Matcher matcher) {
            this.matcher = matcher;
        }

        @Override
        @OutOfLine
        public @Nullable ISeq invoke() {
            return matcher.find() ? new Cons(groups(matcher), new LazySeq(this)) : null;
        }
    }
}
