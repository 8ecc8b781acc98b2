/**
 * Chooses the vector kernel or its scalar twin, and says why. The arithmetic itself is internal.
 */
@NullMarked
package org.trendsweep.kernel;

import org.jspecify.annotations.NullMarked;
