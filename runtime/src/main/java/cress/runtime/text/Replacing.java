package cress.runtime.text;

import cress.lang.IFn;
import cress.runtime.base.Describe;
import cress.runtime.jit.OutOfLine;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@code replace} and {@code replace-first}. */
public final class Replacing {
    private Replacing() {}

    @OutOfLine
    public static String replace(Object input, @Nullable Object match, Object replacement, boolean all) {
        String text = input.toString();
        if (match instanceof Pattern pattern) {
            return replacement instanceof CharSequence
                    ? withTemplate(text, pattern, replacement.toString(), all)
                    : withFunction(text, pattern, replacement, all);
        } else if (match instanceof Character character) {
            return all
                    ? text.replace(character, (Character) replacement)
                    : replaceAt(text, text.indexOf(character), 1, Strings.str(replacement));
        } else if (match instanceof CharSequence target) {
            return all
                    ? text.replace(target, (CharSequence) replacement)
                    : replaceAt(text, text.indexOf(target.toString()), target.length(), replacement.toString());
        }
        throw new IllegalArgumentException(
                "Invalid match arg: " + Describe.printed(match) + " is not a string, a character or a pattern");
    }

    private static String replaceAt(String text, int start, int length, String replacement) {
        return start < 0 ? text : text.substring(0, start) + replacement + text.substring(start + length);
    }

    private static String withTemplate(String text, Pattern pattern, String template, boolean all) {
        Matcher matcher = pattern.matcher(text);
        return all ? matcher.replaceAll(template) : matcher.replaceFirst(template);
    }

    /** Matches against the text itself, and not a copy, so that a caller can watch or cut short the search. */
    public static String withFunction(CharSequence text, Pattern pattern, Object function, boolean all) {
        Matcher matcher = pattern.matcher(text);
        if (!matcher.find()) {
            return text.toString();
        }
        StringBuilder result = new StringBuilder(text.length());
        int copied = 0;
        do {
            String replacement = (String) ((IFn) function).invoke(Regexes.groups(matcher));
            Objects.requireNonNull(replacement, "The replacement function must return a string, not nil");
            result.append(text, copied, matcher.start()).append(replacement);
            copied = matcher.end();
        } while (all && matcher.find());
        return result.append(text, copied, text.length()).toString();
    }

    /** Replaces each character for which the function gives a true value by that value's {@code str}. */
    public static String escape(CharSequence text, Object replacements) {
        StringBuilder result = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            Object replacement = ((IFn) replacements).invoke(c);
            if (replacement == null || replacement == Boolean.FALSE) {
                result.append(c);
            } else {
                result.append(replacement);
            }
        }
        return result.toString();
    }
}
