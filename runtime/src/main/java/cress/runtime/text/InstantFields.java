package cress.runtime.text;

/** The parts of an RFC 3339 timestamp. {@code offsetSign} is -1, 1, or 0 for UTC. */
public record InstantFields(
        long year,
        long month,
        long day,
        long hour,
        long minute,
        long second,
        long nanosecond,
        long offsetSign,
        long offsetHours,
        long offsetMinutes) {
    private static final int OFFSET_LENGTH = "+00:00".length();
    private static final int NANOSECOND_DIGITS = 9;
    /** What precedes the month, day, hour, minute and second. */
    private static final String SEPARATORS = "--T::";

    /** Parses a timestamp, in which any trailing parts of the date and time, and the offset, may be left out. */
    public static InstantFields parse(String text) {
        int end = text.length();
        int offsetSign = 0;
        if (text.endsWith("Z")) {
            end--;
        } else if (end > OFFSET_LENGTH
                && text.charAt(end - 3) == ':'
                && "+-".indexOf(text.charAt(end - OFFSET_LENGTH)) >= 0) {
            end -= OFFSET_LENGTH;
            offsetSign = text.charAt(end) == '-' ? -1 : 1;
        }
        long[] parts = {digits(text, 0, 4, end), 1, 1, 0, 0, 0};
        int at = 4;
        for (int part = 1; part < parts.length && at < end; part++, at += 3) {
            if (text.charAt(at) != SEPARATORS.charAt(part - 1)) {
                throw malformed(text);
            }
            parts[part] = digits(text, at + 1, at + 3, end);
        }
        return new InstantFields(
                parts[0],
                parts[1],
                parts[2],
                parts[3],
                parts[4],
                parts[5],
                at < end ? fraction(text, at, end) : 0,
                offsetSign,
                offsetSign == 0 ? 0 : digits(text, end + 1, end + 3, text.length()),
                offsetSign == 0 ? 0 : digits(text, end + 4, end + 6, text.length()));
    }

    private static long fraction(String text, int point, int end) {
        if (text.charAt(point) != '.' || point + 1 == end) {
            throw malformed(text);
        }
        int significantEnd = Math.min(end, point + 1 + NANOSECOND_DIGITS);
        long nanoseconds = digits(text, point + 1, significantEnd, end);
        for (int count = significantEnd - point - 1; count < NANOSECOND_DIGITS; count++) {
            nanoseconds *= 10;
        }
        // Finer digits are dropped, but must still be digits.
        digits(text, significantEnd, end, end);
        return nanoseconds;
    }

    private static long digits(String text, int from, int to, int limit) {
        long value = 0;
        for (int i = from; i < to; i++) {
            if (i >= limit || text.charAt(i) < '0' || text.charAt(i) > '9') {
                throw malformed(text);
            }
            value = value * 10 + text.charAt(i) - '0';
        }
        return value;
    }

    private static RuntimeException malformed(String text) {
        return new RuntimeException("\"" + text + "\" is not a timestamp such as 2024-02-29T13:45:00Z");
    }

    /** Gives these fields back, or throws if one of them is out of range. */
    public InstantFields validated() {
        check("month", month, 1, 12);
        check("day", day, 1, daysInMonth());
        check("hour", hour, 0, 23);
        check("minute", minute, 0, 59);
        check("second", second, 0, minute == 59 ? 60 : 59);
        check("nanosecond", nanosecond, 0, 999_999_999);
        check("offset's sign", offsetSign, -1, 1);
        check("offset's hour", offsetHours, 0, 23);
        check("offset's minute", offsetMinutes, 0, 59);
        return this;
    }

    private int daysInMonth() {
        if (month == 2) {
            return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 29 : 28;
        }
        return month == 4 || month == 6 || month == 9 || month == 11 ? 30 : 31;
    }

    private static void check(String field, long value, int min, int max) {
        if (value < min || value > max) {
            throw new RuntimeException("The " + field + " must be from " + min + " to " + max + ", but is " + value);
        }
    }
}
