package cress.runtime.environment;

import cress.lang.Keyword;
import cress.lang.NameInternals;
import cress.lang.Symbol;
import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.util.AbstractMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The keywords that exist now, by their symbols, for completion. */
public final class KeywordTable extends AbstractMap<Symbol, Reference<Keyword>> {
    @Override
    public Set<Entry<Symbol, Reference<Keyword>>> entrySet() {
        Map<Symbol, Reference<Keyword>> snapshot = new HashMap<>();
        // Stored code makes its keywords on first use. These references keep them while they are being listed.
        for (String name : LazyConstants.keywordNames()) {
            Keyword keyword = Keyword.intern(name);
            snapshot.put(keyword.sym, new SoftReference<>(keyword));
        }
        for (Reference<Keyword> slot : NameInternals.keywordSlots()) {
            Keyword keyword = slot.get();
            if (keyword != null) {
                snapshot.putIfAbsent(keyword.sym, slot);
            }
        }
        return snapshot.entrySet();
    }
}
