package cress.lsp.analysis;

import cress.lang.Namespace;
import cress.lang.Symbol;
import cress.lsp.text.Node;
import cress.lsp.text.Text;
import cress.runtime.environment.CoreVars;
import java.util.Set;

/** The index of a file that is not to be loaded again, such as a library's. Only its functions are analyzed. */
final class LibraryIndex {
    /** Expanding these changes nothing in the namespace. */
    private static final Set<String> FUNCTION_DEFINERS = Set.of("defn", "defn-", "defmacro", "defmethod");

    private LibraryIndex() {}

    static FileIndex of(ProjectFile file) {
        String name = file.nameAfter("ns");
        name = name != null ? name : file.nameAfter("in-ns");
        Namespace found = name == null ? null : Namespace.find(Symbol.intern(null, name));
        Namespace ns = found != null ? found : CoreVars.CORE;
        Text text = file.text();
        Sightings seen = new Sightings(text);
        seen.namespaces.put(0, ns);
        try (Inspection inspection = new Inspection(seen, file.resource)) {
            for (Node form : text.root().items()) {
                if (found != null && FUNCTION_DEFINERS.contains(form.head())) {
                    inspection.analyzeAt(form.start(), ns);
                }
            }
            seen.lookAgain(inspection);
        }
        return Indexer.index(seen);
    }
}
