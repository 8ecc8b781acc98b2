/**
 * Internal: may change in any release. Chooses between the vector kernel and its scalar twin. Each package below
 * has one stage's loops.
 */
@NullMarked
package org.trendsweep.kernel.internal;

import org.jspecify.annotations.NullMarked;
