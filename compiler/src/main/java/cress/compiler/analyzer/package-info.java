/** Internal. Expands macros and turns forms into the AST. */
@NullMarked
package cress.compiler.analyzer;

import org.jspecify.annotations.NullMarked;
