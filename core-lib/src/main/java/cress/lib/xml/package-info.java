/** Internal. The SAX side of {@code clojure.xml}. */
@NullMarked
package cress.lib.xml;

import org.jspecify.annotations.NullMarked;
