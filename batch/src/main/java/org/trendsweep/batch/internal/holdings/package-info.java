/** What to hold after the last close. */
@NullMarked
package org.trendsweep.batch.internal.holdings;

import org.jspecify.annotations.NullMarked;
