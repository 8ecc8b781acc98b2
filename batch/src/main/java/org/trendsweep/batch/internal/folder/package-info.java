/**
 * Internal: may change in any release. An output folder that never holds half a result, its record and its checkpoint.
 */
@NullMarked
package org.trendsweep.batch.internal.folder;

import org.jspecify.annotations.NullMarked;
