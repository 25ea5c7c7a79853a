/**
 * Describes a program as a graph of top-level forms, each with the inputs that compiling it read and the definitions
 * that its code uses. Read {@link cress.compiler.graph.Node} first. Internal.
 */
@NullMarked
package cress.compiler.graph;

import org.jspecify.annotations.NullMarked;
