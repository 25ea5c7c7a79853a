/**
 * Reads JSON with jackson-core, and writes it, for {@code cress.json}. Read {@link cress.lib.json.ValueReader} first.
 * Internal.
 */
@NullMarked
package cress.lib.json;

import org.jspecify.annotations.NullMarked;
