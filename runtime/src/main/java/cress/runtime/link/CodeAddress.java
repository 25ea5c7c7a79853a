package cress.runtime.link;

import java.io.Serializable;

/**
 * Tells another JVM where to find the code that was compiled from one source.
 *
 * @param namespace the namespace that the code is in
 * @param key the {@linkplain Origin#key key} of its file or, for code without one, a name that only the writer knows
 * @param version a hash of the file, which the reader's copy must share
 */
public record CodeAddress(String namespace, String key, long version) implements Serializable {}
