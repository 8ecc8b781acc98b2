/**
 * Internal: the commands, whose interface is the command line. They parse options, call the library and print.
 */
@NullMarked
package org.trendsweep.cli;

import org.jspecify.annotations.NullMarked;
