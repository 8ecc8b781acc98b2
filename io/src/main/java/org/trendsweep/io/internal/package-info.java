/**
 * Internal: may change in any release. Limits, temporary files and pieces of messages.
 */
@NullMarked
package org.trendsweep.io.internal;

import org.jspecify.annotations.NullMarked;
