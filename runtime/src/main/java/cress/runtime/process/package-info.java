/**
 * The process that a program runs in: its standard streams, its threads and its sandbox. Read {@code StandardStreams}
 * first. Internal.
 */
@NullMarked
package cress.runtime.process;

import org.jspecify.annotations.NullMarked;
