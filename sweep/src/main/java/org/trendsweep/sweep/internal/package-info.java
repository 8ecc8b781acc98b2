/**
 * Internal: may change in any release. How a study is compiled, split among threads and summarised.
 */
@NullMarked
package org.trendsweep.sweep.internal;

import org.jspecify.annotations.NullMarked;
