/**
 * Internal: may change in any release. Helpers that every module may use: arithmetic on times, options' names in
 * messages, and parallel tasks whose results are taken in order.
 */
@NullMarked
package org.trendsweep.sweep.internal.support;

import org.jspecify.annotations.NullMarked;
