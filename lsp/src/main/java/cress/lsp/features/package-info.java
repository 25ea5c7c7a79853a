/** The answers to requests, in the shapes of the protocol. Read {@link Features} first. Internal. */
@NullMarked
package cress.lsp.features;

import org.jspecify.annotations.NullMarked;
