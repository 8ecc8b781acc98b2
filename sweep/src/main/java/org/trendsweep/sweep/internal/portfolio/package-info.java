/**
 * Internal: may change in any release. Adds up every strategy's returns across a panel's assets.
 */
@NullMarked
package org.trendsweep.sweep.internal.portfolio;

import org.jspecify.annotations.NullMarked;
