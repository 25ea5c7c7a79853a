package cress.runtime.trie;

/**
 * What the names of Clojure's hash map nodes resolve to, so that a library loads although some debugging aid in it tests
 * for them. The nodes here are bare arrays, so no value has one of these types.
 */
public final class HashNodes {
    private HashNodes() {}

    public interface Node {}

    public interface Full extends Node {}

    public interface Sparse extends Node {}

    public interface Colliding extends Node {}
}
