/** The autocorrelation of a panel's returns, lag by lag. */
@NullMarked
package org.trendsweep.batch.internal.lags;

import org.jspecify.annotations.NullMarked;
