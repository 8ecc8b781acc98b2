/**
 * Internal: may change in any release. Finds a table's header and its first row of data, and turns other shapes into a row for each date.
 */
@NullMarked
package org.trendsweep.io.internal.shape;

import org.jspecify.annotations.NullMarked;
