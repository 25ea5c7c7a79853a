/** Source text as an editor has it: positions, and brackets that need not match. Read {@link Text} first. Internal. */
@NullMarked
package cress.lsp.text;

import org.jspecify.annotations.NullMarked;
