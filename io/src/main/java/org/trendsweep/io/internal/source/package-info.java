/**
 * Internal: may change in any release. Finds the files behind the paths that a user names, and unpacks archives.
 */
@NullMarked
package org.trendsweep.io.internal.source;

import org.jspecify.annotations.NullMarked;
