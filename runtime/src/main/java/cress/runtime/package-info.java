/**
 * The implementation of {@code cress.lang} and of the core library, as layers of packages. Read {@code values.Values}
 * first. The two classes here must stay, since serialized values hold their names. Internal.
 */
@NullMarked
package cress.runtime;

import org.jspecify.annotations.NullMarked;
