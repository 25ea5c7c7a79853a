/**
 * Finds Java classes and members by name, and chooses among overloads. Read {@link cress.compiler.members.Members}
 * first. Internal.
 */
@NullMarked
package cress.compiler.members;

import org.jspecify.annotations.NullMarked;
