/**
 * Internal: may change in any release. Parses a table in parallel into each asset's dated rows of numbers.
 * Rows that do not fit in memory go to a temporary file.
 */
@NullMarked
package org.trendsweep.io.internal.rows;

import org.jspecify.annotations.NullMarked;
