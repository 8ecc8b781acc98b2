/**
 * What a strategy's weights mean, how it trades bar by bar, and which weights lie behind given returns, after Beekhuizen and Hallerbach (2015). Also the descriptive statistics of the data.
 */
@NullMarked
package org.trendsweep.sweep.anatomy;

import org.jspecify.annotations.NullMarked;
