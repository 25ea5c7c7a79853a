package cress.lsp.analysis;

import cress.lsp.text.Text;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/**
 * What the names in one version of a file mean.
 *
 * @param occurrences by their starts
 * @param namespaces the name of the namespace that holds from each offset on
 * @param fixedLocals by the place of its binding, why a local cannot have another name
 */
public record FileIndex(
        Text text,
        NavigableMap<Integer, Occurrence> occurrences,
        NavigableMap<Integer, String> namespaces,
        List<Unwritten> unwritten,
        Map<Integer, String> fixedLocals) {

    /** A var that a top-level form defines or uses, although its name is nowhere in that form. */
    public record Unwritten(Meaning.OfVar var, boolean isDefinition, int formStart) {}

    public @Nullable Occurrence at(int cursor) {
        Map.Entry<Integer, Occurrence> before = occurrences.floorEntry(cursor);
        return before != null && cursor <= before.getValue().end() ? before.getValue() : null;
    }

    public List<Occurrence> of(Meaning meaning) {
        return occurrences.values().stream()
                .filter(occurrence -> occurrence.meaning().equals(meaning))
                .toList();
    }

    public String namespaceAt(int offset) {
        Map.Entry<Integer, String> before = namespaces.floorEntry(offset);
        return before == null ? "user" : before.getValue();
    }
}
