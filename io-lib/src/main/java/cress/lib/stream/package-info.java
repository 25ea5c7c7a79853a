/** Implements the byte streams of {@code cress.stream}. Read {@link cress.lib.stream.ByteStream} first. Internal. */
@NullMarked
package cress.lib.stream;

import org.jspecify.annotations.NullMarked;
