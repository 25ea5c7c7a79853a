/** What the expansions of core's macros call at run time. Read {@code KeywordArguments} first. Internal. */
@NullMarked
package cress.runtime.expansion;

import org.jspecify.annotations.NullMarked;
