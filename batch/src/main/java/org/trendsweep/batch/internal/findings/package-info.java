/**
 * Internal: may change in any release. What a finished job found, with its warnings and assumptions.
 */
@NullMarked
package org.trendsweep.batch.internal.findings;

import org.jspecify.annotations.NullMarked;
