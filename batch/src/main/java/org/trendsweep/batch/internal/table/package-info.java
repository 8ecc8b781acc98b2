/**
 * Internal: may change in any release. The output tables: their columns, their rows and their files.
 */
@NullMarked
package org.trendsweep.batch.internal.table;

import org.jspecify.annotations.NullMarked;
