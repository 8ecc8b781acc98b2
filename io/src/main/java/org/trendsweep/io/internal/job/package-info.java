/**
 * Internal: may change in any release. A whole study from files to an output folder, a batch of assets at a time, with checkpoints.
 */
@NullMarked
package org.trendsweep.io.internal.job;

import org.jspecify.annotations.NullMarked;
