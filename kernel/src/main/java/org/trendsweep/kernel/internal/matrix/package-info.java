/**
 * Internal: may change in any release. The general matrix product of the snooping tests.
 */
@NullMarked
package org.trendsweep.kernel.internal.matrix;

import org.jspecify.annotations.NullMarked;
