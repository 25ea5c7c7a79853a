/**
 * Finds code that compiles but is unused or cannot work, for {@code cress check} and editors. Read {@link
 * cress.compiler.lint.Rule} first. Internal.
 */
@NullMarked
package cress.compiler.lint;

import org.jspecify.annotations.NullMarked;
