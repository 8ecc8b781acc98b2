/**
 * Internal: may change in any release. Self-contained HTML pages, and the same findings as plain text.
 */
@NullMarked
package org.trendsweep.batch.internal.report;

import org.jspecify.annotations.NullMarked;
