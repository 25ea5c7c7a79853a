package cress.runtime.environment;

import cress.lang.IPersistentMap;

/** The one field of {@code RT} that loads a hundred classes, apart so that reading another does not. */
public interface RtImports {
    IPersistentMap DEFAULT_IMPORTS = DefaultImports.mappings();
}
