/**
 * A whole job: a panel goes in; tables, a portfolio, snooping tests and a report come out. Start at {@link
 * org.trendsweep.batch.Job}.
 */
@NullMarked
package org.trendsweep.batch;

import org.jspecify.annotations.NullMarked;
