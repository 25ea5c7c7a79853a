/** Internal. Expands the core macros that are written in Java, from forms to forms. Read {@code Dialect} first. */
@NullMarked
package cress.compiler.macros;

import org.jspecify.annotations.NullMarked;
