package cress.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Checks vectors against {@link ArrayList} under random operations. */
class VectorPropertyTest {
    private static final int[] SIZES_AT_TRIE_EDGES = {0, 1, 31, 32, 33, 64, 65, 1055, 1056, 1057, 32799, 32800, 32801};

    private static final IFn COLLECT = new AFn() {
        @Override
        public Object invoke(Object result, Object item) {
            return ((IPersistentVector) result).cons(item);
        }
    };

    private static List<Object> numbers(int count) {
        List<Object> items = new ArrayList<>();
        for (long i = 0; i < count; i++) {
            items.add(i);
        }
        return items;
    }

    private static void assertSameItems(List<Object> model, APersistentVector vector) {
        assertEquals(model, vector);
        assertEquals(vector, model);
        assertEquals(model.hashCode(), vector.hashCode());
        assertEquals(Murmur3.hashOrdered(model), vector.hasheq());
        assertEquals(model, Arrays.asList(vector.toArray()));
        assertEquals(model, Arrays.asList(RT.seqToArray(vector.seq())));
        assertEquals(model, ((IReduceInit) vector).reduce(COLLECT, PersistentVector.EMPTY));
        assertEquals(model.isEmpty() ? null : model.get(model.size() - 1), vector.peek());
    }

    private static APersistentVector mutate(APersistentVector vector, List<Object> model, Random random, boolean grow) {
        Long item = random.nextLong();
        if (!model.isEmpty() && random.nextInt(4) == 0) {
            int index = random.nextInt(model.size());
            model.set(index, item);
            return (APersistentVector) vector.assocN(index, item);
        }
        if (grow || model.isEmpty()) {
            model.add(item);
            return (APersistentVector) vector.cons(item);
        }
        model.remove(model.size() - 1);
        return (APersistentVector) vector.pop();
    }

    private static void checkRandomEdits(APersistentVector start, long seed) {
        Random random = new Random(seed);
        List<Object> model = new ArrayList<>(start);
        APersistentVector vector = start;
        for (int round = 0; round < 4; round++) {
            APersistentVector before = vector;
            List<Object> modelBefore = new ArrayList<>(model);
            for (int step = 0; step < 120; step++) {
                vector = mutate(vector, model, random, round % 3 == 0);
            }
            assertSameItems(model, vector);
            assertEquals(modelBefore, before);
        }
    }

    @Test
    void editsMatchTheModelAndLeaveOlderVersionsAlone() {
        for (int size : SIZES_AT_TRIE_EDGES) {
            checkRandomEdits(PersistentVector.create(numbers(size)), size);
            checkRandomEdits(PersistentVector.adopt(numbers(size).toArray(new Long[0])), size);
        }
    }

    @Test
    void primitiveVectorsMatchTheModel() {
        for (int size : new int[] {0, 31, 32, 33, 1056}) {
            checkRandomEdits(PrimitiveVector.create(Keyword.intern("long"), RT.seq(numbers(size))), size);
        }
    }

    @Test
    void subvectorsMatchTheModel() {
        PersistentVector whole = PersistentVector.create(numbers(1200));
        APersistentVector window = (APersistentVector) whole.subList(20, 1100).subList(15, 1000);
        assertSameItems(numbers(1200).subList(35, 1020), window);
        checkRandomEdits(window, 1);
        assertSameItems(numbers(1200), whole);
    }

    @Test
    void transientsMatchTheModelAndLeaveTheirSourceAlone() {
        Random random = new Random(2);
        for (int size : SIZES_AT_TRIE_EDGES) {
            List<Object> model = numbers(size);
            PersistentVector vector = PersistentVector.create(model);
            for (int round = 0; round < 3; round++) {
                List<Object> modelBefore = new ArrayList<>(model);
                PersistentVector before = vector;
                vector = editTransiently(vector, model, random);
                assertSameItems(model, vector);
                assertEquals(modelBefore, before);
            }
        }
    }

    private static PersistentVector editTransiently(PersistentVector vector, List<Object> model, Random random) {
        PersistentVector.TransientVector editing = vector.asTransient();
        for (int step = 0; step < 300; step++) {
            Long item = random.nextLong();
            if (step / 75 % 3 == 0 || model.isEmpty()) {
                model.add(item);
                editing.conj(item);
            } else {
                model.remove(model.size() - 1);
                editing.pop();
            }
            if (!model.isEmpty()) {
                int index = random.nextInt(model.size());
                assertEquals(model.set(index, item), editing.nth(index));
                editing.assocN(index, item);
            }
        }
        PersistentVector result = editing.persistent();
        assertThrows(IllegalAccessError.class, () -> editing.conj(1L));
        return result;
    }

    @Test
    void anAdoptedArrayOfANarrowTypeTakesAnyItem() {
        PersistentVector vector = PersistentVector.adopt(numbers(32).toArray(new Long[0]));
        assertEquals("a", vector.assocN(0, "a").nth(0));
        assertEquals("a", vector.cons(1L).assocN(0, "a").nth(0));
    }

    @Test
    void aPoppedItemIsOutOfBounds() {
        PersistentVector popped = PersistentVector.create(numbers(3)).pop();
        assertThrows(IndexOutOfBoundsException.class, () -> popped.nth(2));
        assertEquals(2, popped.chunkedSeq().chunkedFirst().count());
    }

    @Test
    void queuesMatchTheModel() {
        Random random = new Random(3);
        Deque<Object> model = new ArrayDeque<>();
        PersistentQueue queue = PersistentQueue.EMPTY;
        for (long step = 0; step < 1000; step++) {
            if (random.nextInt(100) < (step < 500 ? 65 : 30)) {
                model.add(step);
                queue = queue.cons(step);
            } else {
                assertEquals(model.poll(), queue.peek());
                queue = queue.pop();
            }
            assertEquals(new ArrayList<>(model), new ArrayList<>(queue));
        }
    }
}
