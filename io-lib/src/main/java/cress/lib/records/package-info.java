/**
 * Holds what the CSV and JSON libraries share: records read one at a time, option values and content errors. Read
 * {@link cress.lib.records.Records} first. Internal.
 */
@NullMarked
package cress.lib.records;

import org.jspecify.annotations.NullMarked;
