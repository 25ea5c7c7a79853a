/** Internal. Turns the AST into class files, with ASM. */
@NullMarked
package cress.compiler.emitter;

import org.jspecify.annotations.NullMarked;
