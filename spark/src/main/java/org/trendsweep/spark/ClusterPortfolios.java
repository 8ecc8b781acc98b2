package org.trendsweep.spark;

import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.portfolio.PartialPortfolio;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.batch.internal.study.PanelSurvey;
import org.trendsweep.batch.internal.study.PortfolioGrid;
import org.trendsweep.batch.internal.study.SettledJob;
import org.trendsweep.batch.internal.table.OutputTable;
import org.trendsweep.io.Asset;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.internal.portfolio.StrategySums;
import scala.Tuple2;

/** The tables about portfolios on a cluster. */
final class ClusterPortfolios {
    private ClusterPortfolios() {}

    /** Sums every strategy on the executors, and measures and chooses on the driver. Null if the study has no need of that. */
    static @Nullable PortfolioGrid study(
            JavaRDD<Asset> assets, Broadcast<JobSpec> spec, Broadcast<PanelSurvey> survey, KernelMode mode) {
        if (!spec.value().study().portfolio()) {
            return null;
        }

        survey.value().requireRoom(spec.value());
        JavaRDD<StrategySums> parts = assets.mapPartitions(
                part -> List.of(PortfolioGrid.sums(spec.value(), survey.value(), part, PartitionStudy.taskEngine(mode)))
                        .iterator());
        // The executors add the parts up, so that the driver gets one.
        StrategySums sums = parts.repartition(1).reduce(StrategySums::add);
        try (Engine engine = Engine.create()) {
            return PortfolioGrid.of(spec.value(), survey.value(), sums, engine).orElse(null);
        }
    }

    /** The rows of a table about portfolios. The executors add up each path's partial sums, so the driver never holds them. */
    static JavaRDD<List<@Nullable Object>> rows(
            OutputTable table, JavaRDD<Product> products, Broadcast<SettledJob> job) {
        return products.filter(product -> product instanceof Product.Sums sums && table.coversGroup(sums.group()))
                .map(Product.Sums.class::cast)
                .mapToPair(part -> new Tuple2<>(new Tuple2<>(part.group(), part.path()), part.sums()))
                .reduceByKey(PartialPortfolio::add)
                .flatMap(sums -> {
                    CellSink sink = new CellSink();
                    sums._2()
                            .path(job.value().survey().calendar())
                            .ifPresent(path -> table.addPortfolioRows(
                                    job.value(), sums._1()._1(), sums._1()._2(), path, sink));
                    return sink.rows().iterator();
                });
    }
}
