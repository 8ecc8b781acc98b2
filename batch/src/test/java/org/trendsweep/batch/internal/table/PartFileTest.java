package org.trendsweep.batch.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trendsweep.batch.JobKind;
import org.trendsweep.batch.TableFormat;
import org.trendsweep.batch.internal.backtest.Presentation;
import org.trendsweep.batch.internal.study.AssetOutcome;
import org.trendsweep.batch.internal.study.AssetSummary;
import org.trendsweep.batch.internal.study.Extent;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.batch.internal.study.PanelTotals;
import org.trendsweep.batch.internal.study.SettledJob;
import org.trendsweep.io.internal.series.AssetSource;
import org.trendsweep.io.internal.series.SeriesAssets;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.OptionNames;
import org.trendsweep.sweep.SnoopOptions;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.bench.RandomWalks;

class PartFileTest {
    private static final int ASSETS = 5;

    /** The second is too short to study, and so has no rows. */
    private final AssetSource panel = new SeriesAssets(IntStream.range(0, ASSETS)
            .mapToObj(asset -> RandomWalks.one(asset, asset == 1 ? 5 : 150))
            .toList());

    private final JobSpec spec = new JobSpec(
            JobKind.RUN,
            Study.builder().rules("mom,p-sma").windows("rolling:30").build(),
            new SnoopOptions(50, 1, 0, true, 0.05),
            Extent.USUAL,
            Presentation.PLAIN,
            OptionNames.JAVA);

    /** The room is for no draft, for some, or for all. */
    @ParameterizedTest
    @CsvSource({"SUMMARY,0", "SUMMARY,1500", "SUMMARY,1000000", "SNOOP,700", "SNOOP,1000000"})
    void draftsAndBlocksGiveTheTableThatMemoryGives(OutputTable table, long room, @TempDir Path folder)
            throws IOException {
        PanelTotals totals = new PanelTotals(SettledJob.alone(spec), ASSETS, null);
        MemoryTables memory = new MemoryTables(Set.of(table), totals);
        try (Engine engine = Engine.create(1, KernelMode.SCALAR);
                PartFile part = new PartFile(table, TableFormat.CSV, folder, 0, room)) {
            for (int asset = 0; asset < ASSETS; asset++) {
                AssetOutcome outcome = SettledJob.alone(spec).perform(panel.asset(asset), true, engine);
                RowSink forFile = part.rows();
                RowSink forMemory = memory.rows(table);
                table.addRows(outcome, spec, forFile);
                table.addRows(outcome, spec, forMemory);
                part.append(forFile);
                memory.append(table, forMemory);
                totals.add(outcome, AssetSummary.of(outcome, spec, List.of()), null);
            }
            assertThat(part.rows() instanceof DraftRows).isEqualTo(room == 1_000_000);
            totals.computeQValues(engine);
            ByteArrayOutputStream expected = new ByteArrayOutputStream();
            memory.read(table).writeCsv(expected, engine);

            assertThat(memory.read(table).size()).isEqualTo(table == OutputTable.SUMMARY ? 8 : 4);
            assertThat(part.finish(folder, totals, engine)).hasBinaryContent(expected.toByteArray());
        }
    }
}
