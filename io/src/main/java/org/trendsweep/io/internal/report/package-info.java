/**
 * Internal: may change in any release. Self-contained HTML pages, and the sentences that they share with the terminal.
 */
@NullMarked
package org.trendsweep.io.internal.report;

import org.jspecify.annotations.NullMarked;
