/**
 * Runs a study on Apache Spark. Start at {@link org.trendsweep.spark.SparkStudy#run}.
 */
@NullMarked
package org.trendsweep.spark;

import org.jspecify.annotations.NullMarked;
