/**
 * Internal: may change in any release. The trading model: forecast, target, position, execution and ledger, and the dense
 * evaluator that runs them for any positions.
 */
@NullMarked
package org.trendsweep.sweep.internal.model;

import org.jspecify.annotations.NullMarked;
