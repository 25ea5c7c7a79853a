/**
 * Resolves unhinted interop while the program runs, and caches the choice at each site. Read
 * {@link cress.compiler.callsite.MemberSite} first. Internal.
 */
@NullMarked
package cress.compiler.callsite;

import org.jspecify.annotations.NullMarked;
