package cress.runtime.seq;

import cress.lang.AFn;
import cress.lang.AFunction;
import cress.lang.IEditableCollection;
import cress.lang.IObj;
import cress.lang.IPersistentCollection;
import cress.lang.IPersistentMap;
import cress.lang.ISeq;
import cress.lang.ITransientCollection;
import cress.lang.ITransientMap;
import cress.lang.PersistentArrayMap;
import cress.lang.PersistentList;
import cress.lang.PersistentVector;
import cress.lang.Util;
import cress.runtime.values.Buffer;
import cress.runtime.values.Cursor;
import cress.runtime.values.Seqs;
import cress.runtime.values.Values;
import cress.runtime.values.VectorBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The eager functions that pour a sequence into a collection: {@code into}, {@code mapv}, {@code group-by} and others. */
public final class Collecting {
    private Collecting() {}

    public static @Nullable Object into(@Nullable Object to, @Nullable Object from) {
        if (to == PersistentVector.EMPTY) {
            VectorBuilder items = new VectorBuilder();
            Reduce.reduce(items, items, Util.ret1(from, from = null));
            return items.build();
        }
        Conj conj = new Conj(to);
        return conj.invoke(Reduce.reduce(conj, conj.start(), Util.ret1(from, from = null)));
    }

    public static @Nullable Object into(@Nullable Object to, @Nullable Object xform, @Nullable Object from) {
        Conj conj = new Conj(to);
        return Reduce.transduce(xform, conj, conj.start(), Util.ret1(from, from = null));
    }

    public static Object mapv(@Nullable Object f, @Nullable Object coll) {
        AFn callee = Callee.of(f);
        if (coll instanceof PersistentVector vector && Seqs.isOneChunk(vector)) {
            @Nullable Object[] source = vector.arrayFor(0);
            @Nullable Object[] results = new Object[vector.count()];
            for (int i = 0; i < results.length; i++) {
                results[i] = callee.invoke(source[i]);
            }
            return PersistentVector.adopt(results);
        }
        VectorBuilder items = new VectorBuilder();
        AFn addResult = new AFunction() {
            @Override
            public @Nullable Object invoke(@Nullable Object unused, @Nullable Object item) {
                items.add(callee.invoke(item));
                return null;
            }
        };
        Reduce.reduce(addResult, null, Util.ret1(coll, coll = null));
        return items.build();
    }

    public static Object filterv(@Nullable Object pred, @Nullable Object coll) {
        AFn callee = Callee.of(pred);
        VectorBuilder items = new VectorBuilder();
        AFn addIfWanted = new AFunction() {
            @Override
            public @Nullable Object invoke(@Nullable Object unused, @Nullable Object item) {
                if (Seqs.isTruthy(callee.invoke(item))) {
                    items.add(item);
                }
                return null;
            }
        };
        Reduce.reduce(addIfWanted, null, Util.ret1(coll, coll = null));
        return items.build();
    }

    public static Object groupBy(@Nullable Object f, @Nullable Object coll) {
        AFn keyOf = Callee.of(f);
        KeyTable keys = KeyTable.likeMap();
        List<Buffer> groups = new ArrayList<>();
        AFn addToGroup = new AFunction() {
            @Override
            public @Nullable Object invoke(@Nullable Object unused, @Nullable Object item) {
                int number = keys.numberOf(keyOf.invoke(item));
                if (number == groups.size()) {
                    groups.add(new Buffer(4));
                }
                groups.get(number).add(item);
                return null;
            }
        };
        Reduce.reduce(addToGroup, null, Util.ret1(coll, coll = null));
        ITransientMap result = PersistentArrayMap.EMPTY.asTransient();
        for (int number = 0; number < keys.size(); number++) {
            result = result.assoc(
                    keys.keyAt(number),
                    PersistentVector.adopt(groups.get(number).drain()));
        }
        return result.persistent();
    }

    public static Object frequencies(@Nullable Object coll) {
        Tally tally = new Tally();
        Reduce.reduce(tally, null, Util.ret1(coll, coll = null));
        return tally.toMap();
    }

    public static Object reverse(@Nullable Object coll) {
        Cursor source = new Cursor(Util.ret1(coll, coll = null));
        ISeq reversed = PersistentList.EMPTY;
        for (Object item = source.next(); item != Cursor.END; item = source.next()) {
            reversed = reversed.cons(item);
        }
        return reversed;
    }

    /** The reducing function of {@code into}: works on a transient if the target has one, and restores its metadata. */
    private static final class Conj extends AFunction {
        private static final long serialVersionUID = 1L;

        private final @Nullable Object target;
        private final boolean editable;

        Conj(@Nullable Object target) {
            this.target = target;
            this.editable = target instanceof IEditableCollection;
        }

        @Nullable
        Object start() {
            return target instanceof IEditableCollection collection ? collection.asTransient() : target;
        }

        @Override
        public @Nullable Object invoke(@Nullable Object result, @Nullable Object item) {
            if (editable && result instanceof PersistentVector.TransientVector vector) {
                return vector.conj(item);
            }
            return editable ? asTransient(result).conj(item) : Values.conj((IPersistentCollection) result, item);
        }

        @Override
        public @Nullable Object invoke(@Nullable Object result) {
            if (!editable) {
                return result;
            }
            IPersistentCollection done = asTransient(result).persistent();
            IPersistentMap meta = Values.meta(target);
            return meta == null ? done : ((IObj) done).withMeta(meta);
        }

        private static ITransientCollection asTransient(@Nullable Object result) {
            return (ITransientCollection)
                    Objects.requireNonNull(result, "A transducer replaced into's collection with nil");
        }
    }

    private static final class Tally extends AFunction {
        private static final long serialVersionUID = 1L;

        private final transient KeyTable keys = KeyTable.likeMap();
        private long[] counts = new long[8];

        @Override
        public @Nullable Object invoke(@Nullable Object unused, @Nullable Object item) {
            int number = keys.numberOf(item);
            if (number == counts.length) {
                counts = Arrays.copyOf(counts, number * 2);
            }
            counts[number]++;
            return null;
        }

        IPersistentMap toMap() {
            ITransientMap result = PersistentArrayMap.EMPTY.asTransient();
            for (int number = 0; number < keys.size(); number++) {
                result = result.assoc(keys.keyAt(number), counts[number]);
            }
            return result.persistent();
        }
    }
}
