/** Internal. The line breaking behind {@code clojure.pprint}. */
@NullMarked
package cress.lib.pprint;

import org.jspecify.annotations.NullMarked;
