package cress.compiler.inputs;

import cress.compiler.graph.Input;
import cress.lang.Atom;
import cress.lang.Fn;
import cress.lang.IType;
import cress.runtime.functions.MemoTable;
import cress.runtime.link.CompiledFn;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows the caches of memoized functions while macros use them. What a macro adds to one is not state that a replay has
 * to rebuild, but a macro that finds an answer there depends on whatever was read to compute it.
 */
final class FunctionCaches {
    /** What macros have made of one cache. */
    private static final class History {
        /** The hash of the cache before any macro used it, which is how a replay finds it. */
        long firstHash;

        @Nullable
        Object lastContent;

        /** Whether a macro that is still running has changed it. */
        boolean inUse;

        final Set<Input> inputs = new LinkedHashSet<>();

        @Nullable
        String doubt;
    }

    private final Map<Object, History> histories = new IdentityHashMap<>();

    /**
     * Returns the cache of a memoized function, or null. Apart from {@code memoize}'s own, that is a function of any
     * arguments which wraps another, and whose only state is one atom with a table in it.
     */
    static @Nullable Object cacheOf(CompiledFn fn) {
        Object cache = null;
        boolean wraps = false;
        for (Object capture : fn.captures()) {
            if (capture instanceof MemoTable) {
                return capture;
            }
            if (capture instanceof Atom atom) {
                if (cache != null || !(atom.deref() instanceof Map || atom.deref() instanceof IType)) {
                    return null;
                }
                cache = atom;
            }
            wraps |= capture instanceof Fn;
        }
        return wraps && fn.unit().fnInfo(fn.id()).requiredArgs() == 0 ? cache : null;
    }

    /** Returns an object that is replaced whenever the cache changes. */
    private static @Nullable Object contentOf(Object cache) {
        return cache instanceof MemoTable table ? table.version() : ((Atom) cache).deref();
    }

    /** Returns the hash that the cache had before macros used it, or null if something else has used it since. */
    synchronized @Nullable Long firstHash(Object cache) {
        History history = histories.get(cache);
        return history != null && (history.inUse || history.lastContent == contentOf(cache)) ? history.firstHash : null;
    }

    synchronized void noteFirstHash(Object cache, long hash) {
        History history = new History();
        history.firstHash = hash;
        history.lastContent = contentOf(cache);
        histories.put(cache, history);
    }

    synchronized void noteChange(Object cache) {
        Objects.requireNonNull(histories.get(cache)).inUse = true;
    }

    /** Shares what a macro has read with the earlier and later users of the cache. Returns any doubt about one of them. */
    synchronized @Nullable String share(Object cache, Set<Input> inputs, @Nullable String doubt) {
        History history = Objects.requireNonNull(histories.get(cache));
        history.lastContent = contentOf(cache);
        history.inUse = false;
        history.doubt = history.doubt != null ? history.doubt : doubt;
        history.inputs.addAll(inputs);
        inputs.addAll(history.inputs);
        return history.doubt;
    }
}
