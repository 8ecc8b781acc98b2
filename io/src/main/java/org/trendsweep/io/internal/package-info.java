/**
 * Internal: may change in any release. Small things that reading and writing share.
 */
@NullMarked
package org.trendsweep.io.internal;

import org.jspecify.annotations.NullMarked;
