/**
 * Compiles a program ahead of time, into class files or one jar. Read {@link cress.compiler.aot.ProjectCompiler} first.
 * Internal.
 */
@NullMarked
package cress.compiler.aot;

import org.jspecify.annotations.NullMarked;
