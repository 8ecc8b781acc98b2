/**
 * Internal: may change in any release. From prices to signals: the forms in which a rule's indicators are computed.
 */
@NullMarked
package org.trendsweep.kernel.internal.indicator;

import org.jspecify.annotations.NullMarked;
