/**
 * Internal: may change in any release. Finds a table's header and its first row of data, and reshapes
 * other layouts, such as dates across the header, to have a row for each date.
 */
@NullMarked
package org.trendsweep.io.internal.shape;

import org.jspecify.annotations.NullMarked;
