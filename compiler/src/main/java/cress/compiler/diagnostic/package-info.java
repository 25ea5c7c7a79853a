/**
 * Describes source positions, errors and warnings as data. Read {@link cress.compiler.diagnostic.CompileError} first.
 * Internal.
 */
@NullMarked
package cress.compiler.diagnostic;

import org.jspecify.annotations.NullMarked;
