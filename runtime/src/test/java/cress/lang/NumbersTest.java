package cress.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumbersTest {
    private static final long[] EDGES = {
        0, 1, -1, 2, -7, 1L << 31, 1L << 32, 3037000500L, Long.MAX_VALUE, Long.MIN_VALUE
    };
    private static final int ROUNDS = 3000;

    private final Random random = new Random(7);

    private long nextLong() {
        return random.nextBoolean() ? EDGES[random.nextInt(EDGES.length)] : random.nextLong() >> random.nextInt(64);
    }

    @Test
    void promotingAndBigArithmeticAgreeWithBigInteger() {
        for (int round = 0; round < ROUNDS; round++) {
            long x = nextLong();
            long y = nextLong();
            BigInteger a = BigInteger.valueOf(x);
            BigInteger b = BigInteger.valueOf(y);
            assertSameInteger(a.add(b), Numbers.addP(x, y));
            assertSameInteger(a.subtract(b), Numbers.minusP(x, y));
            assertSameInteger(a.multiply(b), Numbers.multiplyP(x, y));
            assertSameInteger(a.subtract(b), Numbers.minus(BigInt.fromLong(x), b));
            assertSameInteger(a.multiply(b), Numbers.multiply(a, y));
            if (y != 0) {
                assertSameInteger(a.divide(b), Numbers.quotient(a, y));
                assertSameInteger(BigInteger.valueOf(Math.floorMod(x, y)), Numbers.mod(a, y));
                assertSameInteger(a, Numbers.multiplyP(Numbers.divide(x, y), y));
            }
        }
    }

    private static void assertSameInteger(BigInteger expected, Number actual) {
        assertEquals(expected.toString(), actual.toString());
        assertTrue(Numbers.equal(expected, actual));
        assertEquals(Numbers.hasheq(expected), Numbers.hasheq(actual));
    }

    /** Zero and the least long are left out: there Clojure's primitive and boxed operators differ. */
    @Test
    void everyOverloadAgreesWithTheBoxedOne() throws ReflectiveOperationException {
        int checked = 0;
        for (Method method : Numbers.class.getMethods()) {
            Class<?>[] types = method.getParameterTypes();
            if (Modifier.isStatic(method.getModifiers()) && hasWidePrimitive(types)) {
                Class<?>[] objects =
                        Collections.nCopies(types.length, Object.class).toArray(Class<?>[]::new);
                Method boxed = Numbers.class.getMethod(method.getName(), objects);
                for (int round = 0; round < 40; round++) {
                    Object[] operands = Arrays.stream(types).map(this::operand).toArray();
                    assertEquals(
                            outcome(boxed, operands), outcome(method, operands), method + Arrays.toString(operands));
                }
                checked++;
            }
        }
        assertTrue(checked > 200, checked + " overloads");
    }

    private static boolean hasWidePrimitive(Class<?>[] types) {
        return Arrays.stream(types).anyMatch(type -> type == long.class || type == double.class);
    }

    private Object operand(Class<?> type) {
        long whole = Math.max(nextLong() | 1, -Long.MAX_VALUE);
        Object[] choices = {whole, whole / 4.0, (int) whole, BigInt.fromLong(whole), Numbers.divide(whole, 2L)};
        return choices[type == long.class ? 0 : type == double.class ? 1 : random.nextInt(choices.length)];
    }

    private static Object outcome(Method method, Object[] operands) throws IllegalAccessException {
        try {
            return method.invoke(null, operands);
        } catch (InvocationTargetException thrown) {
            return thrown.getCause().getClass();
        }
    }
}
