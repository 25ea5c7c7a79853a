package cress.compiler.reader;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cress.lang.BigInt;
import cress.lang.Keyword;
import cress.lang.Numbers;
import cress.lang.PersistentArrayMap;
import cress.lang.PersistentHashMap;
import cress.lang.PersistentHashSet;
import cress.lang.PersistentList;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.runtime.print.Printer;
import java.io.PushbackReader;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Date;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class RoundTripTest {
    private static final String CHARACTERS = "ab \"\\\n\r\t\b\f\0,;()#é\u2003";

    private final Random random = new Random(42);

    @Test
    void whatIsPrintedReadsBackEqualFromTextAndFromStreams() {
        for (int i = 0; i < 2_000; i++) {
            Object value = value(3);
            String text = Printer.printString(value);
            assertEquals(value, LispReader.readString(text, null), text);
            assertEquals(value, LispReader.read(new PushbackReader(new StringReader(text)), null), text);
            assertEquals(value, EdnReader.readString(text, PersistentArrayMap.EMPTY), text);
            assertEquals(value, new SourceReader(text, "a.clj").read(), text);
        }
    }

    private Object value(int depth) {
        if (depth == 0 || random.nextInt(3) == 0) {
            return scalar();
        }
        Object[] items = new Object[random.nextInt(4) * 2];
        Arrays.setAll(items, i -> value(depth - 1));
        return switch (random.nextInt(4)) {
            case 0 -> RT.vector(items);
            case 1 -> PersistentList.create(Arrays.asList(items));
            case 2 -> PersistentHashSet.create(items);
            default -> PersistentHashMap.create(items);
        };
    }

    private Object scalar() {
        Object[] choices = {
            null,
            random.nextBoolean(),
            random.nextLong() >> random.nextInt(64),
            random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20),
            Double.NEGATIVE_INFINITY,
            BigInt.fromBigInteger(new BigInteger(80, random)),
            BigDecimal.valueOf(random.nextInt(), random.nextInt(20) - 10),
            Numbers.divide((Object) (2L * random.nextInt() + 1), (Object) 8L),
            character(),
            "" + character() + character() + character(),
            Keyword.intern(random.nextBoolean() ? null : "a.b", "k" + random.nextInt(9)),
            Symbol.intern(random.nextBoolean() ? null : "a.b", random.nextBoolean() ? "/" : "-s'"),
            new Date(random.nextInt() * 1001L),
            new UUID(random.nextLong(), random.nextLong())
        };
        return choices[random.nextInt(choices.length)];
    }

    private char character() {
        return CHARACTERS.charAt(random.nextInt(CHARACTERS.length()));
    }
}
