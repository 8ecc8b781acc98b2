/**
 * Internal: may change in any release. From signals and a table of payoffs to sums of returns.
 */
@NullMarked
package org.trendsweep.kernel.internal.returns;

import org.jspecify.annotations.NullMarked;
