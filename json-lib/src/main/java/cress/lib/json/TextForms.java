package cress.lib.json;

import cress.lang.Keyword;
import cress.lang.Ratio;
import cress.lang.Symbol;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.Calendar;
import java.util.Date;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The values that JSON has no type for and that are written as strings, and the text of keys. */
public final class TextForms {
    private TextForms() {}

    /** Returns the string that stands for the value, or null if it is not written as one. */
    public static @Nullable String of(@Nullable Object value) {
        if (value instanceof Keyword keyword) {
            return keyword.sym.toString();
        }
        if (value instanceof CharSequence
                || value instanceof Character
                || value instanceof Symbol
                || value instanceof Ratio
                || value instanceof BigDecimal
                || value instanceof UUID
                || value instanceof Pattern) {
            return value.toString();
        }
        if (value instanceof Date date) {
            return ofDate(date);
        }
        if (value instanceof Calendar calendar) {
            return calendar.toInstant().toString();
        }
        if (value instanceof TemporalAccessor time) {
            return ofTime(time);
        }
        return value instanceof TemporalAmount ? value.toString() : null;
    }

    private static String ofDate(Date date) {
        try {
            return date.toInstant().toString();
        } catch (UnsupportedOperationException notAnInstant) {
            // java.sql.Date and java.sql.Time, which print themselves as an ISO date or time.
            return date.toString();
        }
    }

    /** Where these classes print themselves, they leave out seconds that are zero, which many parsers refuse. */
    private static String ofTime(TemporalAccessor time) {
        if (time instanceof LocalTime || time instanceof OffsetTime) {
            return DateTimeFormatter.ISO_TIME.format(time);
        }
        if (time instanceof LocalDateTime) {
            return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
        }
        if (time instanceof OffsetDateTime || time instanceof ZonedDateTime) {
            return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
        }
        return time.toString();
    }

    /** Returns the member name for a key, or null if a key of its type has none. */
    static @Nullable String ofKey(@Nullable Object key) {
        if (key instanceof Keyword keyword) {
            return keyword.getName();
        }
        if (key instanceof String text) {
            return text;
        }
        if (key instanceof Symbol symbol) {
            return symbol.getName();
        }
        return key instanceof Number || key instanceof Boolean ? key.toString() : of(key);
    }
}
