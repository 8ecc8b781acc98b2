/**
 * Internal: may change in any release. From bytes to rows of cells, whatever the file format.
 */
@NullMarked
package org.trendsweep.io.internal.table;

import org.jspecify.annotations.NullMarked;
