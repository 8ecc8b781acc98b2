/**
 * Internal: may change in any release. How dates, numbers and the names of columns are spelled, and what a cell can mean.
 */
@NullMarked
package org.trendsweep.io.internal.cell;

import org.jspecify.annotations.NullMarked;
