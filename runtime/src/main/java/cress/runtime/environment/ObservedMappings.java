package cress.runtime.environment;

import cress.lang.IPersistentMap;
import cress.lang.Namespace;
import cress.lang.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * The mappings of a namespace as a macro gets them. Code walkers take those of every namespace and look up a few names,
 * and this tells which, so that the expansion does not depend on all the others.
 */
public final class ObservedMappings extends WatchedMap {
    private static final long serialVersionUID = 1L;

    private final transient Namespace namespace;

    public ObservedMappings(Namespace namespace, IPersistentMap mappings) {
        super(mappings);
        this.namespace = namespace;
    }

    @Override
    protected WatchedMap watching(IPersistentMap changed) {
        return new ObservedMappings(namespace, changed);
    }

    @Override
    protected void lookingUp(@Nullable Object key, boolean wantsValue) {
        if (key instanceof Symbol symbol && symbol.getNamespace() == null) {
            Effects.lookedUpName(namespace, symbol.getName());
        }
    }

    @Override
    protected void listing() {
        if (namespace != CoreVars.CORE) {
            Effects.read(InputKind.NAMES, namespace);
        }
    }
}
