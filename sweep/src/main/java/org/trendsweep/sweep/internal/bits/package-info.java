/**
 * Internal: may change in any release. The bit engine: the fast evaluator for forecasts that are only Buy or Sell.
 */
@NullMarked
package org.trendsweep.sweep.internal.bits;

import org.jspecify.annotations.NullMarked;
