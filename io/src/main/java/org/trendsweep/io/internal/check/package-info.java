/**
 * Internal: may change in any release. Checks on a series' units, dates and prices.
 */
@NullMarked
package org.trendsweep.io.internal.check;

import org.jspecify.annotations.NullMarked;
