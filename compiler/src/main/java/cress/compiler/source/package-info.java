/**
 * Finds a program's files, as source or compiled, and keeps track of those that are loaded. Read
 * {@link cress.compiler.source.SourcePath} first. Internal.
 */
@NullMarked
package cress.compiler.source;

import org.jspecify.annotations.NullMarked;
