/** Breaks lines for {@code clojure.pprint}. Read {@link cress.lib.pprint.PrettyWriter} first. Internal. */
@NullMarked
package cress.lib.pprint;

import org.jspecify.annotations.NullMarked;
