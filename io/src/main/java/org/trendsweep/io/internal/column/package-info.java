/**
 * Internal: may change in any release. Finds the columns that hold each asset's values, and their units.
 */
@NullMarked
package org.trendsweep.io.internal.column;

import org.jspecify.annotations.NullMarked;
