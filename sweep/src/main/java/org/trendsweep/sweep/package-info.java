/**
 * The library: define a {@link org.trendsweep.sweep.Study} and run it on a {@link org.trendsweep.sweep.Series}. Nothing here reads a file or prints.
 */
@NullMarked
package org.trendsweep.sweep;

import org.jspecify.annotations.NullMarked;
