package cress.runtime.text;

import cress.runtime.environment.Effects;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Formattable;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * {@code format}. The first use of java.util.Formatter loads locale data for tens of milliseconds, so the commonest
 * specifiers are handled here, with the same result: %s, %d and %f with a width, a precision for %f, and the flag - or 0.
 */
public final class Formats {
    private static final int NONE = -1;
    private static final int MAX_DIGITS = 3;
    private static final int DEFAULT_PRECISION = 6;

    private final String template;
    private final @Nullable Object[] arguments;
    private int position;

    private Formats(String template, @Nullable Object[] arguments) {
        this.template = template;
        this.arguments = arguments;
    }

    /** The formatter would show a class by its name on the JVM. */
    private static @Nullable Object[] withClassesAsText(@Nullable Object[] given) {
        @Nullable Object[] arguments = given;
        for (int i = 0; i < given.length; i++) {
            if (given[i] instanceof Class<?> type) {
                arguments = arguments == given ? Arrays.copyOf(given, given.length, Object[].class) : arguments;
                arguments[i] = Strings.textOf(type);
            }
        }
        return arguments;
    }

    public static String format(String template, @Nullable Object[] given) {
        @Nullable Object[] arguments = withClassesAsText(given);
        // A dry run first, so that no argument's toString is called twice.
        if (!new Formats(template, arguments).run(null)) {
            // It may show a number as a date.
            Effects.metDate();
            return String.format(template, arguments);
        }
        StringBuilder text = new StringBuilder();
        new Formats(template, arguments).run(text);
        return text.toString();
    }

    /** Gives false at the first specifier that is not handled here. Only checks, if {@code text} is null. */
    private boolean run(@Nullable StringBuilder text) {
        int used = 0;
        while (position < template.length()) {
            if (!skip('%')) {
                passLiteral(text);
            } else if (skip('%')) {
                if (text != null) {
                    text.append('%');
                }
            } else if (skip('n')) {
                if (text != null) {
                    text.append(System.lineSeparator());
                }
            } else if (used == arguments.length || !specifier(arguments[used++], text)) {
                return false;
            }
        }
        return true;
    }

    private void passLiteral(@Nullable StringBuilder text) {
        int mark = template.indexOf('%', position);
        int end = mark < 0 ? template.length() : mark;
        if (text != null) {
            text.append(template.substring(position, end));
        }
        position = end;
    }

    private boolean specifier(@Nullable Object argument, @Nullable StringBuilder text) {
        boolean leftAligned = skip('-');
        boolean zeroPadded = !leftAligned && skip('0');
        if (skip('0')) {
            return false;
        }
        int width = number();
        boolean hasPrecision = skip('.');
        int precision = hasPrecision ? number() : DEFAULT_PRECISION;
        if (precision == NONE || (width == NONE && (leftAligned || zeroPadded)) || position == template.length()) {
            return false;
        }
        char conversion = template.charAt(position++);
        boolean handled = switch (conversion) {
            case 's' -> !hasPrecision && !zeroPadded && !(argument instanceof Formattable);
            case 'd' -> !hasPrecision && (argument instanceof Long || argument instanceof Integer) && hasPlainNumbers();
            case 'f' -> argument instanceof Double number && Double.isFinite(number) && hasPlainNumbers();
            default -> false;
        };
        if (handled && text != null) {
            String value = conversion == 'f' && argument instanceof Double number
                    ? fixed(number, precision)
                    : String.valueOf(String.valueOf(argument));
            appendPadded(text, value, Math.max(0, width - value.length()), leftAligned, zeroPadded);
        }
        return handled;
    }

    private static String fixed(double number, int precision) {
        String digits = BigDecimal.valueOf(Math.abs(number))
                .setScale(precision, RoundingMode.HALF_UP)
                .toPlainString();
        return Double.compare(number, 0.0) < 0 ? "-" + digits : digits;
    }

    private static void appendPadded(
            StringBuilder text, String value, int padding, boolean leftAligned, boolean zeros) {
        if (leftAligned) {
            text.append(value).append(" ".repeat(padding));
        } else if (zeros) {
            int sign = value.startsWith("-") ? 1 : 0;
            text.append(value, 0, sign).append("0".repeat(padding)).append(value, sign, value.length());
        } else {
            text.append(" ".repeat(padding)).append(value);
        }
    }

    /** Whether the locale is sure to write ASCII digits and a decimal point. */
    private static boolean hasPlainNumbers() {
        Locale locale = Locale.getDefault(Locale.Category.FORMAT);
        return locale.equals(Locale.US)
                || locale.equals(Locale.ENGLISH)
                || locale.equals(Locale.UK)
                || locale.equals(Locale.ROOT);
    }

    private boolean skip(char expected) {
        if (position < template.length() && template.charAt(position) == expected) {
            position++;
            return true;
        }
        return false;
    }

    private int number() {
        int start = position;
        while (position < template.length() && position - start < MAX_DIGITS && isDigit(template.charAt(position))) {
            position++;
        }
        return position == start ? NONE : Integer.parseInt(template, start, position, 10);
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
