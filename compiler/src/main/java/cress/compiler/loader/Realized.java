package cress.compiler.loader;

import cress.lang.APersistentMap;
import cress.lang.APersistentSet;
import cress.lang.APersistentVector;
import cress.lang.ASeq;
import cress.lang.ISeq;
import cress.lang.LazySeq;
import cress.lang.RT;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Forces the lazy seqs in a macro's result, so that what they do is seen as the macro's doing. */
final class Realized {
    private final Set<Object> given = Collections.newSetFromMap(new IdentityHashMap<>());

    private Realized() {}

    /** The macro's own arguments are not walked, which would be quadratic in the nesting of macros. */
    static @Nullable Object form(@Nullable Object expansion, @Nullable ISeq args) {
        Realized walk = new Realized();
        for (ISeq rest = args; rest != null; rest = rest.next()) {
            walk.given.add(rest.first());
        }
        walk.force(expansion);
        return expansion;
    }

    private void force(@Nullable Object form) {
        boolean code = form instanceof ASeq
                || form instanceof LazySeq
                || form instanceof APersistentVector
                || form instanceof APersistentMap
                || form instanceof APersistentSet;
        if (code && !given.contains(form)) {
            for (ISeq rest = RT.seq(form); rest != null; rest = rest.next()) {
                force(rest.first());
            }
        }
    }
}
