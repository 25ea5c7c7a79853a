/** The functions of {@code clojure.core} that loop over maps and paths of keys. Read {@code Maps} first. Internal. */
@NullMarked
package cress.runtime.collections;

import org.jspecify.annotations.NullMarked;
