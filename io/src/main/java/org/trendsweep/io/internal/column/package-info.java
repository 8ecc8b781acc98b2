/**
 * Internal: may change in any release. Finds the columns that make each asset, and their units.
 */
@NullMarked
package org.trendsweep.io.internal.column;

import org.jspecify.annotations.NullMarked;
