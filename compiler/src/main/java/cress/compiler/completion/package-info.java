/** The names that a prefix could be the start of, for the REPL and for editors. Read {@link Completions} first. Internal. */
@NullMarked
package cress.compiler.completion;

import org.jspecify.annotations.NullMarked;
