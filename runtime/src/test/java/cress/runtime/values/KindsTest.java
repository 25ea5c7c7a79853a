package cress.runtime.values;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cress.lang.AFunction;
import cress.lang.ArraySeq;
import cress.lang.IPersistentCollection;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.LazySeq;
import cress.lang.LongRange;
import cress.lang.MapEntry;
import cress.lang.PersistentHashMap;
import cress.lang.PersistentList;
import cress.lang.PersistentQueue;
import cress.lang.PersistentTreeMap;
import cress.lang.PersistentTreeSet;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.runtime.dispatch.Supertypes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class KindsTest {
    /** A subclass of a known class may implement more than that class does. */
    private static final class ClosableEntry extends MapEntry implements AutoCloseable {
        private static final long serialVersionUID = 1L;

        ClosableEntry() {
            super(1, 2);
        }

        @Override
        public void close() {}
    }

    private static final List<Object> VALUES = Arrays.asList(
            null,
            "text",
            1L,
            1,
            1.5,
            BigInteger.ONE,
            'c',
            true,
            Keyword.intern("k"),
            Symbol.intern("s"),
            RT.vector(1, 2),
            RT.subvec(RT.vector(1, 2), 0, 1),
            new MapEntry(1, 2),
            new ClosableEntry(),
            RT.map(1, 2),
            PersistentHashMap.EMPTY,
            PersistentTreeMap.EMPTY,
            RT.set(1),
            PersistentTreeSet.EMPTY,
            new LazySeq(Keyword.intern("never-run")),
            RT.list(1),
            RT.list(1, 2),
            PersistentList.EMPTY,
            RT.seq(RT.vector(1)),
            RT.seq(RT.seq(new ArrayList<>(List.of(1)))),
            ArraySeq.create(1),
            LongRange.create(3),
            PersistentQueue.EMPTY,
            new AFunction() {},
            new ArrayList<>());

    @Test
    void everyAnswerIsThatOfTheJvm() {
        List<Class<?>> interfaces = VALUES.stream()
                .filter(Objects::nonNull)
                .flatMap(value -> Supertypes.all(value.getClass()).stream())
                .filter(Class::isInterface)
                .distinct()
                .toList();
        for (Object value : VALUES) {
            String kind = value == null ? "nil" : value.getClass().getName();
            assertEquals(value instanceof ISeq, Kinds.isSeq(value), kind);
            assertEquals(value instanceof IPersistentCollection, Kinds.isCollection(value), kind);
            for (Class<?> type : interfaces) {
                int mask = Kinds.maskOf(type);
                boolean answer = mask == 0 ? type.isInstance(Kinds.unlessClosed(value)) : Kinds.is(value, mask, type);
                assertEquals(type.isInstance(value), answer, kind + " and " + type);
            }
        }
    }
}
