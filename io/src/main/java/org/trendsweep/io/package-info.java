/**
 * Reads users' files into series. Start at {@link org.trendsweep.io.Panel#read}.
 */
@NullMarked
package org.trendsweep.io;

import org.jspecify.annotations.NullMarked;
