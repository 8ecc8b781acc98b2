/**
 * Internal: JMH benchmarks. Each checks its answer when it ends. {@code bench/run} runs them all.
 */
@NullMarked
package org.trendsweep.bench;

import org.jspecify.annotations.NullMarked;
