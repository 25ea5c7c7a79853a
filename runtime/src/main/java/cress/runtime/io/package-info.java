/** Opens files, URLs and sockets, all through one gate. Read {@code Gate} first. Internal. */
@NullMarked
package cress.runtime.io;

import org.jspecify.annotations.NullMarked;
