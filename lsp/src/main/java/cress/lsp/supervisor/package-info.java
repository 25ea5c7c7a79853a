/** Starts workers for a trusted folder, and outlives them. Read {@link Supervisor} first. Internal. */
@NullMarked
package cress.lsp.supervisor;

import org.jspecify.annotations.NullMarked;
