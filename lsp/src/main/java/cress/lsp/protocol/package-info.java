/** The connection to the editor, and the only package that names LSP4J. Read {@link Connection} first. Internal. */
@NullMarked
package cress.lsp.protocol;

import org.jspecify.annotations.NullMarked;
