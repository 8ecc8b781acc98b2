/** What a backtest tells of one fixed strategy, beyond its path. */
@NullMarked
package org.trendsweep.batch.internal.backtest;

import org.jspecify.annotations.NullMarked;
