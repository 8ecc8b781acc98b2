/**
 * Internal: may change in any release. An engine's threads and their reusable memory.
 */
@NullMarked
package org.trendsweep.sweep.internal.parallel;

import org.jspecify.annotations.NullMarked;
