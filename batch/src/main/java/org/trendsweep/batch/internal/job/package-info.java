/**
 * Internal: may change in any release. Runs a job from its input to its results, a batch of assets at a time.
 */
@NullMarked
package org.trendsweep.batch.internal.job;

import org.jspecify.annotations.NullMarked;
