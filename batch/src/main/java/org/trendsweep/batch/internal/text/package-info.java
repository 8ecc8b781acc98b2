/**
 * Internal: may change in any release. Figures, JSON and aligned tables as text.
 */
@NullMarked
package org.trendsweep.batch.internal.text;

import org.jspecify.annotations.NullMarked;
