/**
 * Internal: may change in any release. Ranks the assets of a panel against each other, for each strategy and date.
 */
@NullMarked
package org.trendsweep.sweep.internal.rank;

import org.jspecify.annotations.NullMarked;
