/** Internal. What the CSV and JSON libraries share: records read one at a time, option values and content errors. */
@NullMarked
package cress.lib.records;

import org.jspecify.annotations.NullMarked;
