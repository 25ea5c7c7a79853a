package cress.runtime.text;

import java.sql.Timestamp;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** Converts between {@code #inst} text and dates. Like java.util.Date, it uses the Julian calendar before 1582. */
public final class Instants {
    /** Named, not linked, so that printing a date does not load the java.sql module. */
    private static final String TIMESTAMP_CLASS = "java.sql.Timestamp";

    private static final int NANOS_PER_MILLI = 1_000_000;
    private static final int MILLIS_PER_MINUTE = 60_000;

    private Instants() {}

    public static Date readDate(@Nullable Object text) {
        return readCalendar(text).getTime();
    }

    public static Calendar readCalendar(@Nullable Object text) {
        return calendar(fields(text));
    }

    public static Object readTimestamp(@Nullable Object text) {
        InstantFields fields = fields(text);
        Timestamp timestamp = new Timestamp(calendar(fields).getTimeInMillis());
        timestamp.setNanos((int) fields.nanosecond());
        return timestamp;
    }

    private static InstantFields fields(@Nullable Object text) {
        if (text instanceof CharSequence characters) {
            return InstantFields.parse(characters.toString()).validated();
        }
        String message = "A timestamp must be a string, such as \"2024-02-29\"";
        throw text == null ? new NullPointerException(message) : new ClassCastException(message);
    }

    private static Calendar calendar(InstantFields fields) {
        String zone = "GMT" + offset(fields.offsetSign() < 0, fields.offsetHours() * 60 + fields.offsetMinutes());
        Calendar calendar = new GregorianCalendar(TimeZone.getTimeZone(zone));
        calendar.clear();
        calendar.set(
                (int) fields.year(),
                (int) fields.month() - 1,
                (int) fields.day(),
                (int) fields.hour(),
                (int) fields.minute(),
                (int) fields.second());
        calendar.set(Calendar.MILLISECOND, (int) (fields.nanosecond() / NANOS_PER_MILLI));
        return calendar;
    }

    /** The date in UTC, to the nanosecond for a java.sql.Timestamp and otherwise to the millisecond. */
    public static String format(Date date) {
        Calendar utc = new GregorianCalendar(TimeZone.getTimeZone("GMT"));
        utc.setTime(date);
        String fraction =
                isTimestamp(date) ? padded(((Timestamp) date).getNanos(), 9) : padded(utc.get(Calendar.MILLISECOND), 3);
        return dateAndTime(utc) + fraction + "-00:00";
    }

    /** The calendar's time, with its own offset from UTC. */
    public static String format(Calendar calendar) {
        int minutes = (calendar.get(Calendar.ZONE_OFFSET) + calendar.get(Calendar.DST_OFFSET)) / MILLIS_PER_MINUTE;
        return dateAndTime(calendar)
                + padded(calendar.get(Calendar.MILLISECOND), 3)
                + offset(minutes < 0, Math.abs(minutes));
    }

    private static boolean isTimestamp(Date date) {
        for (Class<?> type = date.getClass(); type != null; type = type.getSuperclass()) {
            if (type.getName().equals(TIMESTAMP_CLASS)) {
                return true;
            }
        }
        return false;
    }

    private static String dateAndTime(Calendar calendar) {
        return padded(calendar.get(Calendar.YEAR), 4)
                + "-" + padded(calendar.get(Calendar.MONTH) + 1L, 2)
                + "-" + padded(calendar.get(Calendar.DAY_OF_MONTH), 2)
                + "T" + padded(calendar.get(Calendar.HOUR_OF_DAY), 2)
                + ":" + padded(calendar.get(Calendar.MINUTE), 2)
                + ":" + padded(calendar.get(Calendar.SECOND), 2)
                + ".";
    }

    private static String offset(boolean negative, long minutes) {
        return (negative ? "-" : "+") + padded(minutes / 60, 2) + ":" + padded(minutes % 60, 2);
    }

    private static String padded(long value, int width) {
        String digits = Long.toString(value);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }
}
