/**
 * Internal: may change in any release. The search for the best strategy in a window, before every bar.
 */
@NullMarked
package org.trendsweep.kernel.internal.select;

import org.jspecify.annotations.NullMarked;
