/**
 * Internal: may change in any release. Every strategy's returns, summed over assets by date.
 */
@NullMarked
package org.trendsweep.kernel.internal.pool;

import org.jspecify.annotations.NullMarked;
