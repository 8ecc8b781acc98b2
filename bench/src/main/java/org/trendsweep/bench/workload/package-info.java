/**
 * The timed jobs that the command {@code bench} and the JMH benchmarks share. They may change in any release.
 */
@NullMarked
package org.trendsweep.bench.workload;

import org.jspecify.annotations.NullMarked;
