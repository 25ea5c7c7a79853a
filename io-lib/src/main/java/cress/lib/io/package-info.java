/**
 * Gives the bundled libraries their sources, sinks, strict text and file operations. Read
 * {@link cress.lib.io.CressOpener} first. Internal.
 */
@NullMarked
package cress.lib.io;

import org.jspecify.annotations.NullMarked;
