package cress.compiler.inputs;

import cress.compiler.image.Hashes;
import cress.lang.IPersistentCollection;
import cress.lang.IPersistentMap;
import cress.lang.ISeq;
import cress.lang.IType;
import cress.lang.Keyword;
import cress.lang.RT;
import cress.lang.Sorted;
import cress.lang.Symbol;
import cress.runtime.environment.Effects;
import java.util.Date;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Hashes what a macro or the reader gave, by all that the analyzer could learn from it. That forces its lazy seqs, so
 * that what they do is seen as the macro's doing.
 */
final class FormHash {
    private static final Keyword LINE = Keyword.intern(null, "line");

    private final FunctionCaches caches;
    private final Map<@Nullable Object, Integer> arguments = new IdentityHashMap<>(8);
    private @Nullable Object foreign;
    private long lineSum;
    private int lineCount;

    /** The macro's own arguments are not walked, which would be quadratic in the nesting of macros. */
    FormHash(@Nullable ISeq args, FunctionCaches caches) {
        this.caches = caches;
        int position = 0;
        for (ISeq rest = args; rest != null; rest = rest.next()) {
            arguments.putIfAbsent(rest.first(), position++);
        }
    }

    /** Returns an object in the form that is not plain data, if there is one. */
    @Nullable
    Object foreign() {
        return foreign;
    }

    /** Returns a hash of the lines of the lists that {@link #of} has met, and has left out, as counted from this one. */
    long linesFrom(int line) {
        return lineSum - (long) lineCount * line;
    }

    long of(@Nullable Object form) {
        if (form == null || form instanceof Boolean) {
            return form == null ? 0 : form.hashCode();
        }
        if (form instanceof Symbol symbol) {
            return Hashes.mix(ValueHash.spelled(symbol), of(symbol.meta()));
        }
        if (!(form instanceof IPersistentCollection collection) || form instanceof IType) {
            return ValueHash.isSpelledOut(form) ? ValueHash.spelled(form) : ofObject(form);
        }
        Integer position = collection.seq() == null ? null : arguments.get(form);
        if (position != null) {
            return position + 1;
        }
        if (form instanceof Sorted sorted && sorted.comparator() != RT.DEFAULT_COMPARATOR) {
            return ofObject(form);
        }
        IPersistentMap meta = RT.meta(form);
        if (meta != null && form instanceof ISeq && meta.valAt(LINE) instanceof Integer line) {
            lineSum += line;
            lineCount++;
            meta = meta.without(LINE);
        }
        long hash =
                Hashes.mix(form instanceof ISeq ? 1 : form.getClass().getName().hashCode(), of(meta));
        for (ISeq rest = collection.seq(); rest != null; rest = rest.next()) {
            hash = Hashes.mix(hash, of(rest.first()));
        }
        return hash;
    }

    private long ofObject(Object object) {
        if (!(object instanceof Date)) {
            foreign = object;
        }
        Effects.Observer observer = Effects.observeWith(null);
        try {
            return new ValueHash(object, caches).result();
        } finally {
            Effects.observeWith(observer);
        }
    }
}
