/**
 * Offers Cress to {@code javax.script}, as the engine named {@code cress}. Read {@link cress.script.CressEngine} first.
 * Internal.
 */
@NullMarked
package cress.script;

import org.jspecify.annotations.NullMarked;
