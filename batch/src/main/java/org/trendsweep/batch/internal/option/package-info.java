/**
 * Internal: may change in any release. The table of options, from which the front ends and the run record are made.
 */
@NullMarked
package org.trendsweep.batch.internal.option;

import org.jspecify.annotations.NullMarked;
