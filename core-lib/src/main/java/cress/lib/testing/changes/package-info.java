/**
 * Chooses the tests that an edit can reach, and the namespaces to load for them. Read
 * {@link cress.lib.testing.changes.TestHistory} first. Internal.
 */
@NullMarked
package cress.lib.testing.changes;

import org.jspecify.annotations.NullMarked;
