/**
 * Internal: may change in any release. Parses a table in parallel into each asset's dated rows of numbers, which may wait on disk.
 */
@NullMarked
package org.trendsweep.io.internal.rows;

import org.jspecify.annotations.NullMarked;
