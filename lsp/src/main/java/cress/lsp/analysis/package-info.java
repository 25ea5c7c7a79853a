/** Keeps a project loaded, and notes what the analyzer makes of each name. Read {@link Project} first. Internal. */
@NullMarked
package cress.lsp.analysis;

import org.jspecify.annotations.NullMarked;
