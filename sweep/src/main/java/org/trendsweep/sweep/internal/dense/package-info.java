/**
 * Internal: may change in any release. Takes whole rules through the trading model, where a position has more than two values.
 */
@NullMarked
package org.trendsweep.sweep.internal.dense;

import org.jspecify.annotations.NullMarked;
