/**
 * Internal: may change in any release. Compiles a study's rules into the forms from which the kernel gets their signals.
 */
@NullMarked
package org.trendsweep.sweep.internal.plan;

import org.jspecify.annotations.NullMarked;
