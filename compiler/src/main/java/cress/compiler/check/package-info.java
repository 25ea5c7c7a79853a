/**
 * Finds all the errors and warnings of a project in one run, for {@code cress check}. Read
 * {@link cress.compiler.check.ProjectCheck} first. Internal.
 */
@NullMarked
package cress.compiler.check;

import org.jspecify.annotations.NullMarked;
