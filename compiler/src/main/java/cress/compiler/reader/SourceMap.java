package cress.compiler.reader;

import cress.compiler.diagnostic.Span;
import cress.lang.PersistentArrayMap;
import cress.lang.PersistentHashSet;
import cress.lang.PersistentVector;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Where the symbols and collections of one top-level form were written. Forms are looked up by identity, so a span
 * follows a form through macros without showing in its metadata.
 */
public final class SourceMap implements Function<Object, @Nullable Span> {
    /** For forms that were not read from a text. */
    public static final SourceMap NONE = new SourceMap("");

    private final String file;
    private final Map<Object, Span> spans = new IdentityHashMap<>();

    SourceMap(String file) {
        this.file = file;
    }

    /** The span of this very object, or null if it was not read from the source or is a shared constant. */
    public @Nullable Span of(@Nullable Object form) {
        return spans.get(form);
    }

    @Override
    public @Nullable Span apply(Object form) {
        return of(form);
    }

    /** Returns every form that has a span, by identity. */
    public Map<Object, Span> all() {
        return Collections.unmodifiableMap(spans);
    }

    void put(Object form, long start, long end) {
        if (form != PersistentVector.EMPTY && form != PersistentArrayMap.EMPTY && form != PersistentHashSet.EMPTY) {
            spans.put(form, span(start, end));
        }
    }

    void copy(Object original, Object copy) {
        Span span = spans.get(original);
        if (span != null) {
            spans.put(copy, span);
        }
    }

    Span span(long start, long end) {
        return new Span(file, Position.line(start), Position.column(start), Position.line(end), Position.column(end));
    }
}
