package cress.lsp.analysis;

import cress.lang.IPersistentMap;
import cress.lang.Keyword;
import cress.lang.NameInternals;
import cress.lang.Namespace;
import cress.lang.Var;
import cress.lang.VarInternals;
import cress.lsp.text.Node;
import cress.lsp.text.Text;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What of a namespace can change the findings of the files that use it. */
final class Shapes {
    private static final List<String> KEYS = List.of("arglists", "tag", "deprecated");
    private static final Set<String> TYPE_DEFINERS = Set.of("deftype", "defrecord", "definterface");

    private Shapes() {}

    /** A macro may call any function beside it, so where there is one the whole text counts. */
    static long of(Namespace ns, @Nullable Text text) {
        long hash = 1;
        for (Var var : NameInternals.ownVarsOf(ns)) {
            IPersistentMap meta = var.meta();
            long one = String.valueOf(var.sym).hashCode() * 31L + VarInternals.flagsOf(var);
            for (String key : KEYS) {
                one = one * 31
                        + String.valueOf(meta.valAt(Keyword.intern(null, key))).hashCode();
            }
            hash += one;
        }
        for (Node form : text == null ? List.<Node>of() : text.root().items()) {
            hash += TYPE_DEFINERS.contains(form.head()) ? form.text().hashCode() : 0;
        }
        return text != null && hasMacros(ns) ? hash + text.content().hashCode() : hash;
    }

    static boolean hasMacros(Namespace ns) {
        return NameInternals.ownVarsOf(ns).stream().anyMatch(Var::isMacro);
    }
}
