/** Internal. The graph of a program: each top-level form is a {@link cress.compiler.graph.Node}, with the inputs that compiling it read and the definitions that its code uses. */
@NullMarked
package cress.compiler.graph;

import org.jspecify.annotations.NullMarked;
