/**
 * Repeats a command on each save: one process watches the files, and each round has a process of its own. Read
 * {@link cress.cli.watch.Watcher} first. Internal.
 */
@NullMarked
package cress.cli.watch;

import org.jspecify.annotations.NullMarked;
