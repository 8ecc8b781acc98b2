/**
 * Internal: may change in any release. Selects among a rule's forecasts, and walks one asset forward.
 */
@NullMarked
package org.trendsweep.sweep.internal.walk;

import org.jspecify.annotations.NullMarked;
