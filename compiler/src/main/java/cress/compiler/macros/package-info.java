/** Internal. Expands the core macros that are written in Java, from forms to forms; start with {@link cress.compiler.macros.Dialect}. */
@NullMarked
package cress.compiler.macros;

import org.jspecify.annotations.NullMarked;
