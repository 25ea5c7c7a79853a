package cress.runtime.text;

import cress.runtime.base.ClassAliases;
import cress.runtime.base.Frames;
import cress.runtime.values.Cursor;
import org.jspecify.annotations.Nullable;

/** {@code str} and {@code join}. */
public final class Strings {
    private Strings() {}

    public static String str(@Nullable Object value) {
        if (value instanceof String text) {
            return text;
        }
        return value == null ? "" : textOf(value);
    }

    /** The {@code toString} of a value, with Clojure's name for any class that it is or starts with. */
    public static String textOf(Object value) {
        if (value instanceof StackTraceElement frame) {
            StackTraceElement usual = Frames.conventional(frame);
            return usual.toString().replace(usual.getClassName(), ClassAliases.original(usual.getClassName()));
        }
        String text = value.toString();
        boolean mayNameClass = value instanceof Class || (text != null && text.startsWith("cress."));
        return mayNameClass ? ClassAliases.respell(value, text) : text;
    }

    public static String str(@Nullable Object first, @Nullable Object second) {
        return str(first).concat(String.valueOf(str(second)));
    }

    public static String str(@Nullable Object first, @Nullable Object second, @Nullable Object third) {
        // One unbroken chain of appends, which HotSpot turns into a single allocation of the right size.
        String a = str(first);
        String b = str(second);
        String c = str(third);
        return new StringBuilder().append(a).append(b).append(c).toString();
    }

    public static String str(
            @Nullable Object first, @Nullable Object second, @Nullable Object third, @Nullable Object fourth) {
        String a = str(first);
        String b = str(second);
        String c = str(third);
        String d = str(fourth);
        return new StringBuilder().append(a).append(b).append(c).append(d).toString();
    }

    /** The start, followed by the {@code str} of each item. */
    public static String appendAll(String start, Cursor items) {
        StringBuilder text = new StringBuilder(start.length() + 32).append(start);
        for (Object item = items.next(); item != Cursor.END; item = items.next()) {
            append(text, item);
        }
        return text.toString();
    }

    public static String join(@Nullable Object separator, Cursor items) {
        String between = String.valueOf(str(separator));
        Object item = items.next();
        if (item == Cursor.END) {
            return "";
        }
        StringBuilder text = new StringBuilder(64);
        append(text, item);
        for (item = items.next(); item != Cursor.END; item = items.next()) {
            if (between.length() == 1) {
                text.append(between.charAt(0));
            } else {
                text.append(between);
            }
            append(text, item);
        }
        return text.toString();
    }

    private static void append(StringBuilder text, @Nullable Object item) {
        if (item instanceof String string) {
            text.append(string);
        } else if (item instanceof Character character) {
            text.append(character.charValue());
        } else if (item instanceof Long number) {
            text.append(number.longValue());
        } else if (item != null) {
            text.append(textOf(item));
        }
    }
}
