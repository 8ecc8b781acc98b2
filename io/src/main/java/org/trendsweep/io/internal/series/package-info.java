/**
 * Internal: may change in any release. Runs the steps from the input to each asset's finished series, and keeps the result.
 */
@NullMarked
package org.trendsweep.io.internal.series;

import org.jspecify.annotations.NullMarked;
