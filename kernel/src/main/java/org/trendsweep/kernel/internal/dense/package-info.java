/**
 * Internal: may change in any release. The trading model's formulas, and their loops for forecasts of any size.
 */
@NullMarked
package org.trendsweep.kernel.internal.dense;

import org.jspecify.annotations.NullMarked;
