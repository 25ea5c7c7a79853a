/**
 * Renders the errors and warnings of every phase in one display. Read {@link cress.compiler.report.ErrorReport} first.
 * Internal.
 */
@NullMarked
package cress.compiler.report;

import org.jspecify.annotations.NullMarked;
