/** Holds the analyzed program as plain data. Read {@link cress.compiler.ast.Expr} first. Internal. */
@NullMarked
package cress.compiler.ast;

import org.jspecify.annotations.NullMarked;
