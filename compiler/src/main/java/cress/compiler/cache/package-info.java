/**
 * Keeps compiled files on disk, with the conditions under which each may be used. Read
 * {@link cress.compiler.cache.CacheStore} first. Internal.
 */
@NullMarked
package cress.compiler.cache;

import org.jspecify.annotations.NullMarked;
