/**
 * Internal: may change in any release. Times, options in messages, and work that is taken in order. Every module may use these.
 */
@NullMarked
package org.trendsweep.sweep.internal.support;

import org.jspecify.annotations.NullMarked;
