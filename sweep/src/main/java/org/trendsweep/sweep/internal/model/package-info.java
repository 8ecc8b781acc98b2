/**
 * Internal: may change in any release. The trading model: forecast, target, position, execution and ledger.
 * Its dense evaluator takes any positions.
 */
@NullMarked
package org.trendsweep.sweep.internal.model;

import org.jspecify.annotations.NullMarked;
