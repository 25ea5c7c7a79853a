/**
 * What the values stand on: the names of classes and stack frames, the vector trie, and other parts that know no
 * Clojure value. Read {@code ClassAliases} first. Internal.
 */
@NullMarked
package cress.runtime.base;

import org.jspecify.annotations.NullMarked;
