/** The process in which the project's code is analyzed. Read {@link Worker} first. Internal. */
@NullMarked
package cress.lsp.worker;

import org.jspecify.annotations.NullMarked;
