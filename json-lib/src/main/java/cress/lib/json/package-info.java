/** Internal. Reading and writing JSON for {@code cress.json}, on jackson-core's streaming parser and generator. */
@NullMarked
package cress.lib.json;

import org.jspecify.annotations.NullMarked;
