/**
 * Internal: may change in any release. From bytes to blocks of whole lines: character sets, separators and line ends.
 */
@NullMarked
package org.trendsweep.io.internal.text;

import org.jspecify.annotations.NullMarked;
