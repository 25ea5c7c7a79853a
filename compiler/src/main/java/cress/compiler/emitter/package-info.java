/** Turns the AST into class files, with ASM. Read {@link cress.compiler.emitter.UnitEmitter} first. Internal. */
@NullMarked
package cress.compiler.emitter;

import org.jspecify.annotations.NullMarked;
