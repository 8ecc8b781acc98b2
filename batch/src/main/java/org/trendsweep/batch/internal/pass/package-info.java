/**
 * Internal: may change in any release. The three passes over a panel and their order, which one machine and Spark both run.
 */
@NullMarked
package org.trendsweep.batch.internal.pass;

import org.jspecify.annotations.NullMarked;
