package cress.runtime.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.IllegalFormatException;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class FormatsTest {
    private static final String[] FLAGS = {"", "", "", "-", "0", "-0", "00", "+", ",", "1$"};
    private static final String[] WIDTHS = {"", "", "1", "7", "25", "1000"};
    private static final String[] PRECISIONS = {"", "", "", ".", ".0", ".2", ".20"};
    private static final String[] CONVERSIONS = {"s", "s", "d", "d", "f", "f", "f", "%", "n", "x", "S", ""};

    @Test
    void agreesWithTheJdkInLocalesWithAndWithoutADecimalPoint() {
        Locale original = Locale.getDefault(Locale.Category.FORMAT);
        try {
            for (Locale locale : new Locale[] {Locale.US, Locale.GERMANY}) {
                Locale.setDefault(Locale.Category.FORMAT, locale);
                compareRandomFormats(new Random(7));
            }
        } finally {
            Locale.setDefault(Locale.Category.FORMAT, original);
        }
    }

    private static void compareRandomFormats(Random random) {
        for (int i = 0; i < 20_000; i++) {
            String template = "a%" + pick(random, FLAGS) + pick(random, WIDTHS) + pick(random, PRECISIONS)
                    + pick(random, CONVERSIONS) + (random.nextBoolean() ? "" : " %s");
            Object[] arguments = Arrays.copyOf(new Object[] {argument(random), "z"}, random.nextInt(8) == 0 ? 1 : 2);
            assertEquals(
                    outcome(() -> String.format(template, arguments)),
                    outcome(() -> Formats.format(template, arguments)),
                    template + " of " + Arrays.toString(arguments));
        }
    }

    private static Object argument(Random random) {
        Object[] choices = {
            null,
            "text",
            random.nextLong() >> random.nextInt(64),
            Long.MIN_VALUE,
            random.nextInt(),
            (random.nextInt(20_000) - 10_000) / 1000.0,
            random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30),
            Double.longBitsToDouble(random.nextLong()),
            -0.0,
            Double.NaN
        };
        return choices[random.nextInt(choices.length)];
    }

    private static String pick(Random random, String[] choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static Object outcome(Supplier<String> formatting) {
        try {
            return formatting.get();
        } catch (IllegalFormatException refused) {
            return refused.getClass();
        }
    }
}
