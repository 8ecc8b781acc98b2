/**
 * Internal: may change in any release. Scores by which assets are ranked, and the cuts between the leaders and the rest.
 *
 * <p>The loops work on rows of numbers. A row is either all assets on one date, or many closes of one asset. Both get their scores
 * from the same operations, so an asset that compares its own score with a date's cut finds exactly the place that it was given.
 */
@NullMarked
package org.trendsweep.kernel.internal.rank;

import org.jspecify.annotations.NullMarked;
