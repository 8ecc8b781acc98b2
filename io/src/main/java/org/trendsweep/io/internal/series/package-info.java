/**
 * Internal: may change in any release. From rows and a layout to each asset's typed, ordered and checked series.
 */
@NullMarked
package org.trendsweep.io.internal.series;

import org.jspecify.annotations.NullMarked;
