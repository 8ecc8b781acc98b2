/**
 * Internal: may change in any release. The data-snooping tests, each on plain arrays.
 */
@NullMarked
package org.trendsweep.sweep.internal.snoop;

import org.jspecify.annotations.NullMarked;
