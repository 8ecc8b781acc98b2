/**
 * Internal: may change in any release. What is computed for each asset, and what is added up across assets.
 */
@NullMarked
package org.trendsweep.batch.internal.study;

import org.jspecify.annotations.NullMarked;
