/** Internal. The control strings of {@code cl-format}, as Common Lisp defines them. */
@NullMarked
package cress.lib.pprint.format;

import org.jspecify.annotations.NullMarked;
