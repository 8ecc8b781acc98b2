/**
 * Internal: may change in any release. Statistics of returns, whoever earned them.
 */
@NullMarked
package org.trendsweep.sweep.internal.stats;

import org.jspecify.annotations.NullMarked;
