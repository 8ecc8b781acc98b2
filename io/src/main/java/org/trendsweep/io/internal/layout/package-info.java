/**
 * Internal: may change in any release. Works out from a table's first rows what its columns hold and how they are spelled.
 */
@NullMarked
package org.trendsweep.io.internal.layout;

import org.jspecify.annotations.NullMarked;
