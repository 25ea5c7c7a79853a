package cress.compiler.reader;

import cress.lang.IPersistentMap;
import cress.lang.Keyword;
import cress.lang.RT;
import cress.runtime.io.Opener;
import org.jspecify.annotations.Nullable;

/** Which language is read, and the options map of {@code read} or {@code clojure.edn/read}. */
final class ReadOptions {
    /** What becomes of a reader conditional. */
    enum Conditionals {
        REFUSE,
        ALLOW,
        PRESERVE
    }

    final boolean edn;
    private final boolean allowsConditionals;
    private final @Nullable IPersistentMap map;

    private ReadOptions(boolean edn, boolean allowsConditionals, @Nullable Object map) {
        this.edn = edn;
        this.allowsConditionals = allowsConditionals;
        this.map = map instanceof IPersistentMap given ? given : null;
    }

    static ReadOptions forSource(boolean allowsConditionals) {
        return new ReadOptions(false, allowsConditionals, null);
    }

    static ReadOptions forCode(@Nullable Object map) {
        return new ReadOptions(false, false, map);
    }

    static ReadOptions forEdn(@Nullable Object map) {
        return new ReadOptions(true, false, map);
    }

    @Nullable
    Object get(String option) {
        return RT.get(map, Keyword.intern(null, option));
    }

    int maxLength() {
        return Opener.maxLength(map);
    }

    Conditionals conditionals() {
        Object mode = get("read-cond");
        if (allowsConditionals || mode == Keyword.intern(null, "allow")) {
            return Conditionals.ALLOW;
        }
        return mode == Keyword.intern(null, "preserve") ? Conditionals.PRESERVE : Conditionals.REFUSE;
    }

    boolean hasFeature(Keyword feature) {
        String name = feature.toString();
        return name.equals(":cress")
                || name.equals(":clj")
                || name.equals(":default")
                || RT.booleanCast(RT.contains(get("features"), feature));
    }
}
