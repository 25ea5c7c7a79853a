/** The Java side of {@code apply} and {@code memoize}. Read {@code Apply} first. Internal. */
@NullMarked
package cress.runtime.functions;

import org.jspecify.annotations.NullMarked;
