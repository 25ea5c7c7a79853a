package cress.compiler.macros;

import cress.lang.IPersistentMap;
import cress.lang.Keyword;
import cress.lang.RT;
import org.jspecify.annotations.Nullable;

/**
 * The two ways in which core's macros and inlines may write an expansion. Both mean the same, and most macros have only
 * one. A macro learns which is wanted from its {@code &env}, since other compilers call its function themselves.
 */
public enum Dialect {
    /** For the analyzer, which compiles it at once. It may name any class of the runtime. */
    DIRECT,

    /**
     * For {@code macroexpand}, code walkers and other compilers. It has only Clojure's special forms and classes. Where
     * another compiler borrows the macro, it has the shape and the prefixes of generated names that Clojure gives it.
     */
    PORTABLE;

    private static final Keyword ASKS_FOR_DIRECT = Keyword.intern("cress", "direct");

    /** The {@code &env} that asks for {@link #DIRECT}. It needs no locals, since no macro of core reads them. */
    public static final IPersistentMap DIRECT_ENV = RT.mapUniqueKeys(ASKS_FOR_DIRECT, true);

    public static Dialect of(@Nullable Object env) {
        return isDirect(env) ? DIRECT : PORTABLE;
    }

    public static boolean isDirect(@Nullable Object env) {
        return env == DIRECT_ENV || RT.get(env, ASKS_FOR_DIRECT) != null;
    }
}
