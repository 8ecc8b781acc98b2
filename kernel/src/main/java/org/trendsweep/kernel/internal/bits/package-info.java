/**
 * Internal: may change in any release. Buy and Sell signals as bits, and the filters against whipsaws that work on them.
 */
@NullMarked
package org.trendsweep.kernel.internal.bits;

import org.jspecify.annotations.NullMarked;
