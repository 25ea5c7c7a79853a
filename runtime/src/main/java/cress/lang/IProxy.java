package cress.lang;

import org.jspecify.annotations.Nullable;

/** An object made by {@code proxy}, whose methods are the functions in a map keyed by method name. */
public interface IProxy {
    void __initClojureFnMappings(@Nullable IPersistentMap mappings);

    void __updateClojureFnMappings(@Nullable IPersistentMap mappings);

    @Nullable
    IPersistentMap __getClojureFnMappings();
}
