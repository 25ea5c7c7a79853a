package cress.compiler.ast;

import cress.lang.IPersistentMap;
import cress.lang.IPersistentSet;
import cress.lang.IPersistentVector;

/** What a collection literal builds. */
public enum CollectionKind {
    VECTOR(IPersistentVector.class),
    SET(IPersistentSet.class),
    MAP(IPersistentMap.class),
    /** A map whose keys are constants, so that they need no check for duplicates. */
    UNIQUE_MAP(IPersistentMap.class);

    private final Class<?> javaClass;

    CollectionKind(Class<?> javaClass) {
        this.javaClass = javaClass;
    }

    public Class<?> javaClass() {
        return javaClass;
    }
}
