/**
 * Internal: may change in any release. The built-in rules, one small type each, and the parser of their texts.
 */
@NullMarked
package org.trendsweep.sweep.internal.rule;

import org.jspecify.annotations.NullMarked;
