/**
 * Internal: may change in any release. The portfolios of the assets' out-of-sample paths, by date.
 */
@NullMarked
package org.trendsweep.batch.internal.portfolio;

import org.jspecify.annotations.NullMarked;
