/**
 * Internal: may change in any release. The linear filters of which indicators are sums, and the prices that they read.
 */
@NullMarked
package org.trendsweep.kernel.internal.filter;

import org.jspecify.annotations.NullMarked;
