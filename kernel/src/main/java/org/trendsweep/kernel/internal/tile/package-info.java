/**
 * Internal: may change in any release. The layout of bars in words and tiles, and the shape of a vector.
 */
@NullMarked
package org.trendsweep.kernel.internal.tile;

import org.jspecify.annotations.NullMarked;
