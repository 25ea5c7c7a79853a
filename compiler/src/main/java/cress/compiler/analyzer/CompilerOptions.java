package cress.compiler.analyzer;

import cress.compiler.diagnostic.Span;
import cress.lang.IMapEntry;
import cress.lang.IObj;
import cress.lang.IPersistentCollection;
import cress.lang.IPersistentMap;
import cress.lang.IPersistentSet;
import cress.lang.IRecord;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.PersistentVector;
import cress.lang.RT;
import cress.runtime.environment.CoreVars;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What {@code *compiler-options*} asks of the form that is being compiled. {@code :direct-linking} asks nothing, since calls
 * are static already.
 */
public final class CompilerOptions {
    private static final Keyword ELIDE_META = Keyword.intern(null, "elide-meta");
    private static final Keyword KEEP_LOCALS = Keyword.intern(null, "disable-locals-clearing");

    /** These make a var what it is, and Clojure keeps their effect too. */
    private static final List<Keyword> VAR_KINDS =
            List.of(Keyword.intern(null, "macro"), Keyword.intern(null, "dynamic"));

    private CompilerOptions() {}

    /** Whether the code is for a debugger, which wants each local to keep its value. */
    public static boolean keepsLocals() {
        return RT.booleanCast(option(KEEP_LOCALS));
    }

    /** Returns the metadata of a {@code def} without the keys of {@code :elide-meta}. */
    static IPersistentMap elideFromVar(IPersistentMap meta, Span span) {
        IPersistentMap kept = meta;
        for (Object key : elidedKeys(span)) {
            kept = VAR_KINDS.contains(key) ? kept : kept.without(key);
        }
        return kept;
    }

    /** Returns a quoted form without those keys, at any depth. */
    static @Nullable Object elideFromConstant(@Nullable Object form, Span span) {
        Collection<?> keys = elidedKeys(span);
        return keys.isEmpty() ? form : elide(form, keys);
    }

    private static @Nullable Object option(Keyword key) {
        return RT.get(CoreVars.COMPILER_OPTIONS.deref(), key);
    }

    private static Collection<?> elidedKeys(Span span) {
        Object keys = option(ELIDE_META);
        if (keys == null) {
            return List.of();
        }
        if (keys instanceof Collection<?> collection) {
            return collection;
        }
        throw Analyzer.badArgument(
                span,
                "the compiler option :elide-meta must be a collection of keys, but is " + RT.printString(keys),
                "write it as [:doc :file]");
    }

    private static @Nullable Object elide(@Nullable Object form, Collection<?> keys) {
        if (!(form instanceof IObj original) || form instanceof IRecord) {
            return form;
        }
        IPersistentMap meta = original.meta();
        for (Object key : keys) {
            meta = meta == null ? null : meta.without(key);
        }
        IObj bare = elideFromItems(original, keys);
        return bare.withMeta(RT.count(meta) == 0 ? null : (IPersistentMap) elide(meta, keys));
    }

    private static IObj elideFromItems(IObj form, Collection<?> keys) {
        if (!(form instanceof ISeq
                || form instanceof PersistentVector
                || form instanceof IPersistentSet
                || form instanceof IPersistentMap)) {
            return form;
        }
        List<@Nullable Object> items = new ArrayList<>();
        for (Object item : Form.items(form)) {
            items.add(
                    form instanceof IPersistentMap && item instanceof IMapEntry entry
                            ? RT.vector(elide(entry.key(), keys), elide(entry.val(), keys))
                            : elide(item, keys));
        }
        if (form instanceof ISeq) {
            return (IObj) Form.listOf(items);
        }
        IPersistentCollection rebuilt = Objects.requireNonNull(((IPersistentCollection) form).empty());
        for (Object item : items) {
            rebuilt = rebuilt.cons(item);
        }
        return (IObj) rebuilt;
    }
}
