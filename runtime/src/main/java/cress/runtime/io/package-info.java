/** Internal. Opens files, URLs and sockets, all through one gate. */
@NullMarked
package cress.runtime.io;

import org.jspecify.annotations.NullMarked;
