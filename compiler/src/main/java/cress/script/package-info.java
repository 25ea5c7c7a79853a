/** Internal. The JSR-223 engine, which is reached through {@code javax.script} by the name {@code cress}. */
@NullMarked
package cress.script;

import org.jspecify.annotations.NullMarked;
