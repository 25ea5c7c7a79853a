/**
 * Lets a running program add libraries, through the command line that started it. Read {@link cress.lib.deps.Procurer}
 * first. Internal.
 */
@NullMarked
package cress.lib.deps;

import org.jspecify.annotations.NullMarked;
