/** Internal. Strict text, sources, sinks and file operations for the bundled libraries. */
@NullMarked
package cress.lib.io;

import org.jspecify.annotations.NullMarked;
