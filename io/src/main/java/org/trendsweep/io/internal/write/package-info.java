/**
 * Internal: may change in any release. The output tables, and a folder that never holds half a result.
 */
@NullMarked
package org.trendsweep.io.internal.write;

import org.jspecify.annotations.NullMarked;
