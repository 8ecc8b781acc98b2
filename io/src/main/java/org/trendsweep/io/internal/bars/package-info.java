/**
 * Internal: may change in any release. From an asset's rows to its bars: clocks, corrections and resampling.
 */
@NullMarked
package org.trendsweep.io.internal.bars;

import org.jspecify.annotations.NullMarked;
