/** Internal. The one display for errors and warnings of every phase. */
@NullMarked
package cress.compiler.report;

import org.jspecify.annotations.NullMarked;
