package org.trendsweep.spark;

import static java.util.Objects.requireNonNull;
import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.FractionalType;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.Asset;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.Opens;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.io.internal.bars.UsedOffsets;
import org.trendsweep.io.internal.cell.Field;
import org.trendsweep.io.internal.layout.Layout;
import org.trendsweep.io.internal.rows.AssetRows;
import org.trendsweep.io.internal.rows.BlockParser;
import org.trendsweep.io.internal.rows.RowChunk;
import org.trendsweep.io.internal.rows.SpillFile;
import org.trendsweep.io.internal.rows.TimeSpan;
import org.trendsweep.io.internal.series.AssetAssembler;
import org.trendsweep.io.internal.series.RiskFree;
import org.trendsweep.io.internal.shape.TableHead;
import org.trendsweep.io.internal.table.Row;
import org.trendsweep.io.internal.table.Table;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.OptionNames;
import org.trendsweep.sweep.internal.support.Mentions;
import scala.Tuple2;

/** From Spark's rows to assets, through the same layout detection, parser and checks as on one machine. */
final class SparkRows {
    private static final int SAMPLE_ROWS = 5000;
    private static final int BLOCK_CELLS = 1 << 17;

    final JavaRDD<Asset> assets;
    final List<String> readings = new ArrayList<>();
    final List<String> warnings;

    /** Some rows of one asset, or their first fault. */
    private record Part(int index, RowChunk chunk, @Nullable String fault) implements Serializable {}

    /** Shuffles the rows once, so that each asset is whole in one task. */
    SparkRows(Dataset<org.apache.spark.sql.Row> input, InputOptions options, OptionNames names) {
        RiskFree riskFree;
        try (Engine engine = Engine.create(1, KernelMode.SCALAR)) {
            riskFree = RiskFree.of(options, engine);
        }
        Dataset<org.apache.spark.sql.Row> cells = plain(input);
        Layout layout = layout(cells, List.of(input.columns()), options, riskFree);
        AssetAssembler assembler = new AssetAssembler(options, riskFree, names);
        TimeSpan span = TimeSpan.of(options);
        int partitions = Math.max(
                cells.javaRDD().getNumPartitions(),
                4 * input.sparkSession().sparkContext().defaultParallelism());
        readings.add(Mentions.spell(layout.description(), names));
        riskFree.reading().ifPresent(reading -> readings.add(Mentions.spell(reading, names)));
        warnings = new Warnings().include(layout.warnings()).spell(names);
        JavaPairRDD<String, Iterable<Part>> grouped = cells.javaRDD()
                .mapPartitionsToPair(rows -> parts(rows, layout, span))
                .groupByKey(partitions);
        boolean inUtc = assembler.keepsTimesOfDay()
                && layout.assets().get(0).byField().containsKey(Field.UTC_OFFSET)
                && grouped.map(group -> inMemory(group, layout, UsedOffsets::of))
                        .fold(new UsedOffsets(), UsedOffsets::include)
                        .differ();
        if (inUtc) {
            readings.add(UsedOffsets.IN_UTC);
        }
        assets = grouped.map(group -> inMemory(group, layout, (rows, spill) -> assembler.assemble(rows, spill, inUtc)));
        // Spark's isEmpty fetches an element. Only a name is fetched, since an asset cannot be sent to the driver.
        if (Opens.areWanted(options)
                && (layout.assets().stream().noneMatch(asset -> asset.byField().containsKey(Field.OPEN))
                        || assets.filter(Opens::areIn).map(Asset::name).isEmpty())) {
            List<BadInputException> refusals = assets.filter(
                            asset -> asset.series().isPresent())
                    .map(asset -> Opens.refusal(asset, layout.shape().header()))
                    .take(1);
            // If no asset is valid, their own problems say more.
            if (!refusals.isEmpty()) {
                throw refusals.get(0);
            }
        }
    }

    /** Casts every column to a double or to text. Columns are renamed by position, since Spark would parse dots in names. */
    private static Dataset<org.apache.spark.sql.Row> plain(Dataset<org.apache.spark.sql.Row> input) {
        String[] names = IntStream.range(0, input.columns().length)
                .mapToObj(column -> "c" + column)
                .toArray(String[]::new);
        Column[] columns = new Column[names.length];
        for (int column = 0; column < names.length; column++) {
            DataType type = input.schema().fields()[column].dataType();
            Column cells = functions.col(names[column]);
            columns[column] = cells.cast(type instanceof FractionalType ? DataTypes.DoubleType : DataTypes.StringType);
            if (type.equals(DataTypes.TimestampType)) {
                // Instants carry their offset from UTC, as they do on one machine.
                columns[column] = functions.concat(columns[column], functions.date_format(cells, "xxx"));
            }
        }
        return input.toDF(names).select(columns);
    }

    private static Layout layout(
            Dataset<org.apache.spark.sql.Row> cells, List<String> names, InputOptions options, RiskFree riskFree) {
        List<Row> sample = new ArrayList<>(List.of(Row.of(1, names)));
        cells.takeAsList(Math.max(30, Math.min(SAMPLE_ROWS, BLOCK_CELLS / names.size())))
                .forEach(row -> sample.add(row(row, sample.size() + 1)));
        try {
            Layout layout = Layout.detect(TableHead.of(Table.of(sample), options), riskFree.column(), false);
            if (!layout.dates().present()
                    || layout.shape().firstLine() != 2
                    || (layout.assetColumn() < 0
                            && layout.assets().get(0).name().isEmpty())) {
                throw new BadInputException(
                        "on Spark the input needs one header row, a date in every row and a column that names the asset; see "
                                + mention(InputOption.DATE_COLUMN) + " and " + mention(InputOption.ASSET_COLUMN));
            }
            return layout;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Row row(org.apache.spark.sql.Row cells, int line) {
        Row row = new Row();
        row.start(line);
        for (int column = 0; column < cells.size(); column++) {
            if (cells.get(column) instanceof String text) {
                row.add(text);
            } else {
                row.add(cells.isNullAt(column) ? Double.NaN : cells.getDouble(column));
            }
        }
        return row;
    }

    private static Iterator<Tuple2<String, Part>> parts(
            Iterator<org.apache.spark.sql.Row> rows, Layout layout, TimeSpan span) {
        int[] line = {1};
        return Lazy.flatten(rows::hasNext, () -> {
            List<Row> block = new ArrayList<>();
            while (rows.hasNext() && block.size() * layout.shape().width() < BLOCK_CELLS) {
                block.add(row(rows.next(), ++line[0]));
            }
            BlockParser parsed = new BlockParser(layout, span, requireNonNull(Table.Block.of(block)));
            parsed.requireOnlyData();
            List<Tuple2<String, Part>> parts = new ArrayList<>();
            parsed.deliver((index, asset, chunk, fault) -> parts.add(new Tuple2<>(
                    layout.assetColumn() < 0 ? layout.assets().get(index).name() : asset,
                    new Part(
                            index,
                            RowChunk.join(
                                    List.of(chunk),
                                    layout.assets().get(index).byField().size()),
                            fault))));
            return parts.iterator();
        });
    }

    /** Joins one asset's parts in memory, and hands them to a reader. Nothing is written to the spill file. */
    private static <T> T inMemory(
            Tuple2<String, Iterable<Part>> asset, Layout layout, BiFunction<List<AssetRows>, SpillFile, T> reader) {
        AssetRows rows = new AssetRows(
                asset._1(), "input", layout.assets().get(asset._2().iterator().next().index), true);
        for (Part part : asset._2()) {
            rows.add(part.chunk, part.fault);
        }
        try (SpillFile none = new SpillFile(0)) {
            return reader.apply(List.of(rows), none);
        }
    }
}
