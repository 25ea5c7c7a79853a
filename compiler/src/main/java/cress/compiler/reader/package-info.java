/**
 * Turns text into forms, for source files, {@code read} and EDN alike. Read {@link cress.compiler.reader.FormReader}
 * first. Internal.
 */
@NullMarked
package cress.compiler.reader;

import org.jspecify.annotations.NullMarked;
