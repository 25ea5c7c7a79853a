package cress.runtime.environment;

import cress.lang.IPending;
import cress.lang.IPersistentMap;
import cress.lang.IPersistentVector;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.Namespace;
import cress.lang.Sequential;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.values.Values;
import org.jspecify.annotations.Nullable;

/**
 * Hashes what the compiler can learn from a name. The shape of a namespace is the sum of these over its names, so that it
 * is kept up as they change, and stored code can tell at once whether names still mean what they did.
 */
public final class Shapes {
    private static final Keyword TAG = Keyword.intern(null, "tag");
    private static final Keyword ARGLISTS = Keyword.intern(null, "arglists");
    private static final Keyword CONST = Keyword.intern(null, "const");
    private static final Keyword INLINE = Keyword.intern(null, "inline");
    private static final Keyword INLINE_ARITIES = Keyword.intern(null, "inline-arities");

    private static final Keyword PROTOCOL = Keyword.intern(null, "protocol");
    private static final Keyword DEPRECATED = Keyword.intern(null, "deprecated");
    private static final Keyword SUPERSEDED_BY = Keyword.intern(null, "superseded-by");

    private Shapes() {}

    /** The target is a var, a class, a namespace for an alias, or null for none. */
    public static long ofMapping(String name, @Nullable Object target) {
        if (target instanceof Var var && var.ns != null && var.sym != null) {
            return mix(
                    name, var.ns.toString().hashCode() * 31 + var.sym.getName().hashCode());
        }
        if (target instanceof Namespace ns) {
            return mix(name, ~ns.toString().hashCode());
        }
        return target == null
                ? 0
                : mix(name, target instanceof Class<?> type ? type.getName().hashCode() : -1);
    }

    public static long ofFlags(String name, int flags) {
        return flags == 0 ? 0 : mix(name, flags);
    }

    /** Hashes the parts of a var's metadata that change how its uses are compiled. Without any, the result is 0. */
    public static int ofHints(IPersistentMap meta) {
        int hash = ofTag(meta.valAt(TAG));
        hash = 31 * hash + (Values.booleanCast(meta.valAt(CONST)) ? 1 : 0);
        hash = 31 * hash + (meta.valAt(INLINE) == null ? 0 : 1);
        hash = 31 * hash + (meta.valAt(INLINE_ARITIES) == null ? 0 : 1);
        hash = 31 * hash + (meta.valAt(PROTOCOL) instanceof Var protocol ? protocol.hashCode() : 0);
        hash = 31 * hash + (Values.booleanCast(meta.valAt(DEPRECATED)) ? 1 + ofTag(meta.valAt(DEPRECATED)) : 0);
        hash = 31 * hash + ofTag(meta.valAt(SUPERSEDED_BY));
        Object arglists = meta.valAt(ARGLISTS);
        if (arglists instanceof Sequential && !(arglists instanceof IPending lazy && !lazy.isRealized())) {
            for (ISeq rest = Values.seq(arglists); rest != null; rest = rest.next()) {
                IPersistentMap hints = Values.meta(rest.first());
                if (hints != null && rest.first() instanceof IPersistentVector parameters) {
                    hash += ofTag(hints.valAt(TAG)) * (2 * parameters.count() + 3);
                }
            }
        }
        return hash;
    }

    private static int ofTag(@Nullable Object tag) {
        if (tag instanceof Class<?> type) {
            return type.getName().hashCode();
        }
        return tag instanceof Symbol || tag instanceof String ? tag.toString().hashCode() : 0;
    }

    public static long mix(String name, int target) {
        long mixed = ((long) name.hashCode() << 32 ^ target ^ 0x5bd1e995) * 0x9E3779B97F4A7C15L;
        return (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
    }
}
