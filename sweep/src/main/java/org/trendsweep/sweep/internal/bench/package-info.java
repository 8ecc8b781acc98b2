/**
 * Internal: may change in any release. The jobs and the generated data of benchmarks.
 */
@NullMarked
package org.trendsweep.sweep.internal.bench;

import org.jspecify.annotations.NullMarked;
