package cress.lib.pprint.format;

import cress.lang.RT;
import cress.lib.pprint.ObjectWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The directives that write integers: in a base, in English words and in Roman numerals. */
final class IntegerFormats {
    private static final String[] SMALL =
            ("zero one two three four five six seven eight nine ten eleven twelve thirteen "
                            + "fourteen fifteen sixteen seventeen eighteen nineteen")
                    .split(" ");
    private static final String[] TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split(" ");
    private static final String[] POWERS_OF_THOUSAND = ("thousand million billion trillion quadrillion quintillion "
                    + "sextillion septillion octillion nonillion decillion undecillion duodecillion tredecillion "
                    + "quattuordecillion quindecillion sexdecillion septendecillion octodecillion novemdecillion "
                    + "vigintillion")
            .split(" ");
    private static final Map<String, String> IRREGULAR_ORDINALS = Map.of(
            "one", "first", "two", "second", "three", "third", "five", "fifth", "eight", "eighth", "nine", "ninth",
            "twelve", "twelfth");
    private static final String ROMAN_LETTERS = "IVXLCDM";
    private static final int MAX_ROMAN = 3999;

    private IntegerFormats() {}

    /** Returns the value of a number that has no fraction, and null for anything else. */
    private static @Nullable BigInteger wholeValue(@Nullable Object object) {
        if (ObjectWriter.isInteger(object)) {
            return new BigInteger(String.valueOf(object));
        }
        boolean isFiniteFloat = (object instanceof Double || object instanceof Float)
                && Double.isFinite(((Number) object).doubleValue());
        if (!isFiniteFloat && !(object instanceof BigDecimal)) {
            return null;
        }
        BigDecimal value = new BigDecimal(String.valueOf(object)).stripTrailingZeros();
        return value.scale() <= 0 ? value.toBigInteger() : null;
    }

    /** {@code ~mincol,padchar,commachar,intervalD} and its kin, whose parameters start at {@code first}. */
    static String inBase(@Nullable Object object, int base, Parameters parameters, int first) {
        BigInteger value = wholeValue(object);
        String text;
        if (value == null) {
            text = TextFormats.printed(object, false);
        } else {
            String digits = ObjectWriter.digits(value.abs(), base);
            if (parameters.colon()) {
                digits = grouped(digits, parameters.character(first + 2, ','), parameters.positive(first + 3, 3));
            }
            text = (value.signum() < 0 ? "-" : parameters.at() ? "+" : "") + digits;
        }
        return TextFormats.padLeft(text, parameters.integer(first, 0), parameters.character(first + 1, ' '));
    }

    private static String grouped(String digits, char separator, int interval) {
        StringBuilder text = new StringBuilder(digits);
        for (int i = digits.length() - interval; i > 0; i -= interval) {
            text.insert(i, separator);
        }
        return text.toString();
    }

    private static String withCommas(BigInteger value) {
        return (value.signum() < 0 ? "-" : "") + grouped(value.abs().toString(), ',', 3);
    }

    /** {@code ~R}. */
    static String radix(@Nullable Object object, Parameters parameters) {
        if (parameters.value(0) != null) {
            return inBase(object, parameters.integer(0, 10), parameters, 1);
        }
        BigInteger value = wholeValue(object);
        if (value == null) {
            throw parameters.error("needs an integer, but got " + RT.printString(object));
        }
        if (parameters.at()) {
            return roman(value, !parameters.colon());
        }
        String words = cardinal(value);
        if (words == null) {
            return withCommas(value) + (parameters.colon() ? ordinalSuffix(value) : "");
        }
        return parameters.colon() ? ordinal(words) : words;
    }

    /** Returns a number in words, or null if it is too large to have a name. */
    private static @Nullable String cardinal(BigInteger value) {
        String[] groups = withCommas(value.abs()).split(",");
        if (groups.length > POWERS_OF_THOUSAND.length + 1) {
            return null;
        }
        List<String> phrases = new ArrayList<>();
        for (int i = 0; i < groups.length; i++) {
            int group = Integer.parseInt(groups[i]);
            int power = groups.length - 1 - i;
            if (group > 0 || groups.length == 1) {
                phrases.add(belowThousand(group) + (power > 0 ? " " + POWERS_OF_THOUSAND[power - 1] : ""));
            }
        }
        return (value.signum() < 0 ? "minus " : "") + String.join(", ", phrases);
    }

    private static String belowThousand(int n) {
        if (n >= 100) {
            return SMALL[n / 100] + " hundred" + (n % 100 == 0 ? "" : " " + belowThousand(n % 100));
        }
        return n < SMALL.length ? SMALL[n] : TENS[n / 10 - 2] + (n % 10 == 0 ? "" : "-" + SMALL[n % 10]);
    }

    private static String ordinal(String cardinal) {
        int lastWordStart = Math.max(cardinal.lastIndexOf(' '), cardinal.lastIndexOf('-')) + 1;
        String word = cardinal.substring(lastWordStart);
        String regular = word.endsWith("y") ? word.substring(0, word.length() - 1) + "ieth" : word + "th";
        return cardinal.substring(0, lastWordStart) + IRREGULAR_ORDINALS.getOrDefault(word, regular);
    }

    private static String ordinalSuffix(BigInteger value) {
        int lastTwo = value.abs().mod(BigInteger.valueOf(100)).intValue();
        return switch (lastTwo / 10 == 1 ? 0 : lastTwo % 10) {
            case 1 -> "st";
            case 2 -> "nd";
            case 3 -> "rd";
            default -> "th";
        };
    }

    private static String roman(BigInteger value, boolean subtractive) {
        if (value.signum() <= 0 || value.compareTo(BigInteger.valueOf(MAX_ROMAN)) > 0) {
            return withCommas(value);
        }
        StringBuilder text = new StringBuilder();
        int letter = 0;
        for (int rest = value.intValue(); rest > 0; rest /= 10, letter += 2) {
            int digit = rest % 10;
            char one = ROMAN_LETTERS.charAt(letter);
            if (subtractive && digit % 5 == 4) {
                text.insert(0, ROMAN_LETTERS.charAt(letter + 1 + digit / 5)).insert(0, one);
            } else {
                text.insert(0, TextFormats.repeat(one, digit % 5));
                if (digit >= 5) {
                    text.insert(0, ROMAN_LETTERS.charAt(letter + 1));
                }
            }
        }
        return text.toString();
    }
}
