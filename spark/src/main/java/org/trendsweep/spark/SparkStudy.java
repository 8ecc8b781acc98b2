package org.trendsweep.spark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.JobKind;
import org.trendsweep.batch.internal.findings.Overview;
import org.trendsweep.batch.internal.holdings.Holdings;
import org.trendsweep.batch.internal.pass.PanelStudy;
import org.trendsweep.batch.internal.portfolio.PartialPortfolio;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.batch.internal.study.AssetSummary;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.batch.internal.study.SettledJob;
import org.trendsweep.batch.internal.table.OutputTable;
import org.trendsweep.batch.internal.table.PortfolioRows;
import org.trendsweep.batch.internal.table.QValues;
import org.trendsweep.batch.internal.table.TableColumn;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.io.internal.series.AssetNames;
import org.trendsweep.kernel.KernelInfo;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Study;
import scala.Tuple2;

/**
 * A study's results on a cluster. They stay on the executors' disks until {@link #close}; the driver holds only the
 * panel's dates, a few facts about each asset and, for a while, every strategy's portfolio if the study asks for those.
 */
public final class SparkStudy implements AutoCloseable {
    private final SparkSession spark;
    private final Set<OutputTable> tables;
    /** The driver's own copy. The one that it shares with the executors lacks the portfolio's snooping tests. */
    private final SettledJob job;

    private final Broadcast<SettledJob> sharedJob;
    private final JavaRDD<Product> products;
    private final Map<String, KernelInfo> kernels = new TreeMap<>();
    private final Overview overview;

    SparkStudy(Dataset<Row> input, InputOptions options, JobSpec asked, KernelMode mode) {
        spark = input.sparkSession();
        SparkRows rows = new SparkRows(input, asked.checked().reading(options), asked.names());
        ClusterHost host = new ClusterHost(rows.assets, mode);
        PanelStudy study = PanelStudy.survey(asked, true, host);
        tables = study.tables();
        try (Engine driver = Engine.create()) {
            job = study.settle(driver);
        }
        sharedJob = JavaSparkContext.fromSparkContext(spark.sparkContext()).broadcast(job);
        products = host.study(sharedJob);
        try {
            overview = finish(study, rows);
        } catch (BadInputException e) {
            products.unpersist();
            throw e;
        }
    }

    /** Collects the little that the driver needs of each asset. That is what makes Spark run the study pass. */
    private Overview finish(PanelStudy study, SparkRows rows) {
        List<AssetSummary> assets = new ArrayList<>();
        for (Product product : products.filter(
                        any -> any instanceof Product.KernelUse || any instanceof Product.Summary)
                .collect()) {
            if (product instanceof Product.KernelUse use) {
                kernels.put(use.executor(), new KernelInfo(use.name(), use.vectorBits(), use.reason()));
            } else {
                assets.add(((Product.Summary) product).asset());
            }
        }
        assets.sort(Comparator.comparing(AssetSummary::name));
        Warnings warnings = new Warnings().include(rows.warnings);
        AssetNames.nearTwins(assets.stream().map(AssetSummary::name).toList())
                .ifPresent(twins -> warnings.warn(Concern.OTHER, twins));
        return study.finish(assets, () -> rows(OutputTable.PORTFOLIO).count(), rows.readings, warnings);
    }

    /**
     * Runs a walk-forward study. The input has a row for each asset and date; its columns are detected as a file's would
     * be. Timestamps are taken in the session's time zone.
     */
    public static SparkStudy run(Dataset<Row> input, InputOptions options, Study study) {
        return new SparkStudy(input, options, new JobSpec(JobKind.RUN, study), KernelMode.AUTO);
    }

    /** Runs a backtest of the study's {@linkplain Study.Builder#strategy strategy}, on input as {@link #run} takes it. */
    public static SparkStudy backtest(Dataset<Row> input, InputOptions options, Study study) {
        return new SparkStudy(input, options, new JobSpec(JobKind.BACKTEST, study), KernelMode.AUTO);
    }

    /** The names that {@link #table} takes. */
    public List<String> tableNames() {
        return OutputTable.names(tables);
    }

    /** A table such as {@code summary}, with the columns of the file of that name. Its rows are in no order. */
    public Dataset<Row> table(String name) {
        OutputTable table = OutputTable.named(name, tables);
        JavaRDD<List<@Nullable Object>> rows = rows(table);
        if (QValues.areIn(table)) {
            rows = rows.groupBy(cells -> QValues.family(table, cells))
                    .flatMap(family -> QValues.complete(table, family._2()).iterator());
        }
        StructType schema = new StructType();
        for (TableColumn column : table.columns()) {
            schema = schema.add(
                    column.name(),
                    switch (column.type()) {
                        case TEXT -> DataTypes.StringType;
                        case WHOLE -> DataTypes.LongType;
                        case REAL -> DataTypes.DoubleType;
                    });
        }
        return spark.createDataFrame(rows.map(cells -> RowFactory.create(cells.toArray())), schema);
    }

    private JavaRDD<List<@Nullable Object>> rows(OutputTable table) {
        if (table.hasPortfolioRows()) {
            return portfolioRows(table, products, sharedJob);
        } else if (table == OutputTable.HOLDINGS) {
            return holdingRows(products, sharedJob);
        } else if (table.hasJobRows()) {
            CellSink sink = new CellSink();
            table.addJobRows(job, overview, sink);
            return JavaSparkContext.fromSparkContext(spark.sparkContext()).parallelize(sink.rows(), 1);
        }
        return products.filter(product -> product instanceof Product.TableRow row && row.table() == table)
                .map(product -> ((Product.TableRow) product).cells());
    }

    /** The rows of a table about portfolios. */
    private static JavaRDD<List<@Nullable Object>> portfolioRows(
            OutputTable table, JavaRDD<Product> products, Broadcast<SettledJob> job) {
        return portfolios(table, products).flatMap(sums -> {
            CellSink sink = new CellSink();
            path(sums._2(), job.value())
                    .ifPresent(path -> table.addPortfolioRows(
                            job.value(), sums._1()._1(), sums._1()._2(), path, sink));
            return sink.rows().iterator();
        });
    }

    /** The driver gets only the end of each portfolio, with which the executors complete their assets' rows. */
    private static JavaRDD<List<@Nullable Object>> holdingRows(JavaRDD<Product> products, Broadcast<SettledJob> job) {
        Map<Integer, Holdings.End> ends = portfolios(OutputTable.PORTFOLIO, products)
                .mapToPair(sums -> new Tuple2<>(
                        sums._1()._2(),
                        Holdings.End.of(path(sums._2(), job.value()).orElseThrow())))
                .collectAsMap();
        Holdings holdings = new Holdings(List.copyOf(new TreeMap<>(ends).values()));
        return products.filter(product -> product instanceof Product.Last).flatMap(product -> {
            CellSink sink = new CellSink();
            PortfolioRows.holdings(holdings.of(((Product.Last) product).positions()), sink);
            return sink.rows().iterator();
        });
    }

    /** The sums of the table's portfolios, by group and path. The executors add them up, so the driver never holds them. */
    private static JavaPairRDD<Tuple2<String, Integer>, PartialPortfolio> portfolios(
            OutputTable table, JavaRDD<Product> products) {
        return products.filter(product -> product instanceof Product.Sums sums && table.coversGroup(sums.group()))
                .map(Product.Sums.class::cast)
                .mapToPair(part -> new Tuple2<>(new Tuple2<>(part.group(), part.path()), part.sums()))
                .reduceByKey(PartialPortfolio::add);
    }

    private static Optional<ReturnPath> path(PartialPortfolio sums, SettledJob job) {
        return sums.path(job.spec().study(), job.survey().calendar());
    }

    /** The kernel that each executor ran, by its id. One that is not the vector kernel says why. */
    public Map<String, KernelInfo> kernels() {
        return Collections.unmodifiableMap(kernels);
    }

    /** What the user should check, the most serious first. */
    public List<String> warnings() {
        return overview.warnings().texts();
    }

    Overview overview() {
        return overview;
    }

    @Override
    public void close() {
        products.unpersist(false);
    }
}
