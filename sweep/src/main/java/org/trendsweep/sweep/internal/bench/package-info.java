/**
 * Internal: may change in any release. Generated prices, for benchmarks, tests and warming up the compiler.
 */
@NullMarked
package org.trendsweep.sweep.internal.bench;

import org.jspecify.annotations.NullMarked;
