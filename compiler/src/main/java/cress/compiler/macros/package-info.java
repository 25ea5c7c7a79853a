/**
 * Expands the core macros that are written in Java, from forms to forms. Read {@link cress.compiler.macros.Dialect}
 * first. Internal.
 */
@NullMarked
package cress.compiler.macros;

import org.jspecify.annotations.NullMarked;
