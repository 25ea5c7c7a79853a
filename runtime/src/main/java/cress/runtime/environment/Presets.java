package cress.runtime.environment;

import cress.lang.Namespace;
import cress.lang.Var;
import org.jspecify.annotations.Nullable;

/** Names and aliases that a namespace has until it gives them a meaning of its own. */
public interface Presets {
    /** Returns a var or a class. */
    @Nullable
    Object mapping(String name);

    /** Returns a var to use in place of a meaning that the name does have. */
    default @Nullable Var replacement(String name, Object mapping) {
        return null;
    }

    @Nullable
    Namespace alias(String name);
}
