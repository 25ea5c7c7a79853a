package cress.lang;

import cress.runtime.values.ObjectArrays;
import cress.runtime.values.Seqs;
import cress.runtime.values.Values;
import org.jspecify.annotations.Nullable;

/** The work of {@link PersistentHashMap#fold}. As a function, it folds the whole map. */
final class MapFold extends AFn {
    private final @Nullable Object[] entries;
    private final long groupSize;
    private final IFn combine;
    private final IFn reduce;
    private final IFn makeTask;
    private final IFn fork;
    private final IFn join;

    MapFold(IPersistentMap map, long groupSize, IFn combine, IFn reduce, IFn makeTask, IFn fork, IFn join) {
        this.entries = ObjectArrays.from(map.seq());
        this.groupSize = Math.max(groupSize, 1);
        this.combine = combine;
        this.reduce = reduce;
        this.makeTask = makeTask;
        this.fork = fork;
        this.join = join;
    }

    @Override
    public @Nullable Object invoke() {
        return fold(0, entries.length);
    }

    private @Nullable Object fold(int start, int end) {
        if (end - start <= groupSize) {
            return reduceGroup(start, end);
        }
        int middle = (start + end) >>> 1;
        Object secondHalf = fork.invoke(makeTask.invoke(new AFn() {
            @Override
            public @Nullable Object invoke() {
                return fold(middle, end);
            }
        }));
        return combine.invoke(fold(start, middle), join.invoke(secondHalf));
    }

    private @Nullable Object reduceGroup(int start, int end) {
        Object result = combine.invoke();
        for (int i = start; i < end && !(result instanceof Reduced); i++) {
            result = reduce.invoke(result, Values.first(entries[i]), Values.second(entries[i]));
        }
        return Seqs.unreduced(result);
    }
}
