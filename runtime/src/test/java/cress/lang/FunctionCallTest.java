package cress.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FunctionCallTest {
    private static final class TwoAndRest extends RestFn {
        private static final long serialVersionUID = 1L;

        @Override
        public int getRequiredArity() {
            return 2;
        }

        @Override
        protected Object doInvoke(Object a, Object b, Object rest) {
            return Arrays.asList(a, b, rest);
        }
    }

    private static List<Integer> upTo(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    @Test
    void applyKeepsEveryArgumentInOrder() {
        AFunction collect = new AFunction() {
            private static final long serialVersionUID = 1L;

            @Override
            protected Object invokeUnmatched(Object[] args) {
                return Arrays.asList(args);
            }
        };
        IFn withMeta = (IFn) collect.withMeta(PersistentArrayMap.EMPTY);
        for (int count = 0; count < 25; count++) {
            Object[] args = upTo(count).toArray();
            assertEquals(upTo(count), collect.applyTo(RT.seq(args)));
            assertEquals(upTo(count), AFn.applyToHelper(withMeta, RT.seq(args)));
        }
    }

    @Test
    void aRestFnPacksWhatFollowsItsRequiredArguments() {
        IFn f = new TwoAndRest();
        assertEquals(Arrays.asList(1, 2, null), f.invoke(1, 2));
        assertEquals(Arrays.asList(1, 2, null), f.applyTo(RT.list(1, 2)));
        assertEquals(List.of(1, 2, List.of(3, 4)), f.invoke(1, 2, 3, 4));
        assertEquals(List.of(1, 2, List.of(3, 4)), f.applyTo(RT.list(1, 2, 3, 4)));
    }

    @Test
    void anArityErrorNamesTheCalleeAndTheCount() {
        assertEquals(1, assertThrows(ArityException.class, () -> new TwoAndRest().invoke(1)).actual);
        ArityException error = assertThrows(ArityException.class, Keyword.intern("a/b")::invoke);
        assertEquals("Wrong number of args (0) passed to: :a/b", error.getMessage());
    }
}
