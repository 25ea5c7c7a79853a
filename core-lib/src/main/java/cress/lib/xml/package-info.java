/** Parses XML with SAX for {@code clojure.xml}. Read {@link cress.lib.xml.ElementBuilder} first. Internal. */
@NullMarked
package cress.lib.xml;

import org.jspecify.annotations.NullMarked;
