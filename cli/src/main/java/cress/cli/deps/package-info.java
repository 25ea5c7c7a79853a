/** Turns a deps.edn or project.clj into a class path. Read {@link cress.cli.deps.Bases} first. Internal. */
@NullMarked
package cress.cli.deps;

import org.jspecify.annotations.NullMarked;
