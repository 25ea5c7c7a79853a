/**
 * Presents vectors as tries of node objects, the form that libraries such as core.rrb-vector extend. Cress's own
 * vectors are laid out differently, and nothing here is loaded unless a library asks for it. Read {@code TrieView}
 * first. Internal.
 */
@NullMarked
package cress.runtime.trie;

import org.jspecify.annotations.NullMarked;
