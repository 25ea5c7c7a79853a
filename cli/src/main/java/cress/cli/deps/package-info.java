/** Internal. Turns deps.edn into a class path. */
@NullMarked
package cress.cli.deps;

import org.jspecify.annotations.NullMarked;
