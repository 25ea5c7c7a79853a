/** Expands macros, and turns forms into the AST. Read {@link cress.compiler.analyzer.Analyzer} first. Internal. */
@NullMarked
package cress.compiler.analyzer;

import org.jspecify.annotations.NullMarked;
