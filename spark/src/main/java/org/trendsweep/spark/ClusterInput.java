package org.trendsweep.spark;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.FileMetaData;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.Type;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.table.PandasPeriods;
import org.trendsweep.io.internal.table.ParquetNotes;
import org.trendsweep.io.internal.text.Separators;
import org.trendsweep.sweep.BadInputException;

/** Reads a command's Parquet or CSV with Spark. */
final class ClusterInput {
    private static final String TIME_ZONE = "spark.sql.session.timeZone";

    private static final String NANOS_AS_NUMBERS = "spark.sql.legacy.parquet.nanosAsLong";

    /** The settings of the session that reading may change. */
    static final List<String> SETTINGS = List.of(TIME_ZONE, NANOS_AS_NUMBERS);

    private ClusterInput() {}

    static Dataset<Row> read(SparkSession spark, List<String> inputs, InputOptions options) throws IOException {
        ClusterFiles files = new ClusterFiles(inputs, spark.sparkContext().hadoopConfiguration());
        DataFrameReader reader = spark.read();
        files.partitionRoot().ifPresent(root -> reader.option("basePath", root));
        return files.parquet().isPresent()
                ? parquet(
                        spark,
                        reader,
                        files.paths(),
                        footer(files.parquet().get(), spark.sparkContext().hadoopConfiguration()))
                : csv(spark, reader, files.paths(), options);
    }

    /** Sets the zone, unless the user has. Spark's default would make a timestamp's date depend on where the driver stands. */
    private static ZoneId settleZone(SparkSession spark, ZoneId zone) {
        if (!spark.conf().getAll().contains(TIME_ZONE)) {
            spark.conf().set(TIME_ZONE, zone.getId());
        }
        return ZoneId.of(spark.conf().get(TIME_ZONE), ZoneId.SHORT_IDS);
    }

    private static FileMetaData footer(Path file, Configuration hadoop) {
        try (ParquetFileReader reader = ParquetFileReader.open(HadoopInputFile.fromPath(file, hadoop))) {
            return reader.getFileMetaData();
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(file + ": it cannot be read as Parquet: "
                    + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
        }
    }

    /**
     * Spark 4.0 has no type for the nanosecond timestamps that pandas writes by default, nor for pandas' periods. It reads both
     * as numbers, which are turned into dates as text here.
     */
    private static Dataset<Row> parquet(
            SparkSession spark, DataFrameReader reader, String[] paths, FileMetaData footer) {
        ParquetNotes notes = ParquetNotes.of(footer.getKeyValueMetaData());
        ZoneId zone = settleZone(spark, notes.zone());
        spark.conf().set(NANOS_AS_NUMBERS, true);
        Dataset<Row> rows = reader.parquet(paths);
        for (Type column : footer.getSchema().getFields()) {
            if (column.getLogicalTypeAnnotation() instanceof TimestampLogicalTypeAnnotation stamp
                    && stamp.getUnit() == LogicalTypeAnnotation.TimeUnit.NANOS) {
                boolean instants = stamp.isAdjustedToUTC();
                UDF1<@Nullable Long, @Nullable String> text = nanos -> nanos == null
                        ? null
                        : instants
                                ? OffsetDateTime.ofInstant(Instant.EPOCH.plusNanos(nanos), zone)
                                        .toString()
                                : LocalDateTime.ofInstant(Instant.EPOCH.plusNanos(nanos), ZoneOffset.UTC)
                                        .toString();
                rows = asText(rows, column.getName(), text);
            } else if (notes.periods().containsKey(column.getName())) {
                PandasPeriods periods = notes.periods().get(column.getName());
                rows = asText(rows, column.getName(), number -> number == null ? null : periods.text(number));
            }
        }
        return rows;
    }

    private static Dataset<Row> asText(Dataset<Row> rows, String column, UDF1<@Nullable Long, @Nullable String> text) {
        return rows.withColumn(
                column,
                functions.udf(text, DataTypes.StringType).apply(rows.col("`" + column.replace("`", "``") + "`")));
    }

    private static Dataset<Row> csv(SparkSession spark, DataFrameReader reader, String[] paths, InputOptions options) {
        settleZone(spark, ZoneOffset.UTC);
        List<String> head = reader.text(paths).select("value").takeAsList(20).stream()
                .map(line -> line.getString(0))
                .toList();
        if (head.size() < 2) {
            throw new BadInputException(paths[0] + ": it has no rows of data");
        }
        char separator = options.get(InputOption.SEPARATOR)
                .map(Separators::named)
                .orElseGet(() -> Separators.detect(String.join("\n", head)));
        return reader.option("header", true)
                .option("sep", String.valueOf(separator))
                .option("escape", "\"")
                .option("encoding", options.get(InputOption.ENCODING).orElse("UTF-8"))
                .option("mode", "FAILFAST")
                .option("enforceSchema", false)
                .csv(paths);
    }
}
