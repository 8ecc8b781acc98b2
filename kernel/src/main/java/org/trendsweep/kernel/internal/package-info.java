/**
 * Internal: may change in any release. Micro-kernels on tiles, in which each vector lane holds its own run of 64 bars, so that no step crosses lanes and every width rounds alike.
 */
@NullMarked
package org.trendsweep.kernel.internal;

import org.jspecify.annotations.NullMarked;
