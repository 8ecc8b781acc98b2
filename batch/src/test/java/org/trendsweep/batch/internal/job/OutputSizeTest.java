package org.trendsweep.batch.internal.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.trendsweep.batch.JobKind;
import org.trendsweep.batch.JobListener;
import org.trendsweep.batch.TableFormat;
import org.trendsweep.batch.internal.backtest.Presentation;
import org.trendsweep.batch.internal.pass.PanelStudy;
import org.trendsweep.batch.internal.study.Extent;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.io.Panel;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.OptionNames;
import org.trendsweep.sweep.Select;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.bench.RandomWalks;

class OutputSizeTest {
    private static final Extent WITH_PATHS = new Extent(0, true, true, false, false);

    @TempDir
    Path out;

    private final List<String> notes = new ArrayList<>();

    /** One long asset among short ones, so that an estimate from the longest alone would be far too large. */
    private PanelInput input = new PanelInput(Panel.of(IntStream.range(0, 40)
            .mapToObj(asset -> RandomWalks.one(asset, asset == 0 ? 900 : 150 + asset))
            .toList()));

    private JobListener listener = (done, total) -> {};

    private static Study.Builder study() {
        return Study.builder()
                .rules("mom,p-ema:lambda=0.5..0.9/0.2")
                .lookbacks("1-12")
                .windows("rolling:60,expanding:90");
    }

    private static JobSpec spec(JobKind kind, Study.Builder study, Extent extent) {
        return new JobSpec(kind, study.build(), null, extent, Presentation.PLAIN, OptionNames.JAVA);
    }

    static Stream<JobSpec> jobs() {
        return Stream.of(
                spec(JobKind.RUN, study(), Extent.USUAL),
                spec(JobKind.RUN, study(), WITH_PATHS),
                spec(JobKind.RUN, study().portfolio(true), Extent.USUAL),
                spec(
                        JobKind.RUN,
                        study().select(Select.PORTFOLIO).targetVol(0.2).volBars(12),
                        WITH_PATHS),
                spec(JobKind.RUN, Study.builder().rules("mom,p-sma").select(Select.AVERAGE), WITH_PATHS),
                spec(JobKind.GRID, study(), Extent.USUAL),
                spec(JobKind.GRID, study().stats(true), new Extent(10, false, true, false, false)));
    }

    private void run(JobSpec spec, TableFormat format, boolean resume, long free) {
        try (Engine engine = Engine.create(1, KernelMode.SCALAR)) {
            FolderJob.run(
                    input,
                    spec,
                    new FolderOptions(out, format, false, resume, false, () -> 0, folder -> free),
                    null,
                    new JobContext(engine, engine, listener, OptionNames.JAVA));
        }
    }

    private OutputSize estimate(JobSpec spec, TableFormat format) {
        try (Engine engine = Engine.create(1, KernelMode.SCALAR);
                LocalHost host =
                        new LocalHost(spec, input, new JobContext(engine, engine, listener, OptionNames.JAVA))) {
            PanelStudy study = host.survey();
            return new OutputSize(study.spec(), study.found(), host.sizes().scored(), study.tables(), format);
        }
    }

    private void assertNearTheFolders(JobSpec spec, TableFormat format) {
        run(spec, format, false, Long.MAX_VALUE);

        assertThat((double) estimate(spec, format).tables() / bytesIn(out)).isBetween(1 / 1.5, 1.5);
    }

    @ParameterizedTest
    @MethodSource("jobs")
    void theEstimateIsNearTheSizeOfTheFolder(JobSpec spec) {
        assertNearTheFolders(spec, TableFormat.CSV);
    }

    /** Parquet's own overhead outweighs the rows of a small panel. */
    @ParameterizedTest
    @MethodSource("jobs")
    @Tag("slow")
    void soItIsForParquet(JobSpec spec) {
        input = new PanelInput(Panel.of(RandomWalks.of(300, 400)));
        assertNearTheFolders(spec, TableFormat.PARQUET);
    }

    @ParameterizedTest
    @EnumSource(TableFormat.class)
    @Tag("slow")
    void thePeakIsNearTheWorkFilesAndWhatIsMadeOfThem(TableFormat format) {
        input = new PanelInput(Panel.of(RandomWalks.of(100, 400)));
        JobSpec spec = spec(JobKind.RUN, study(), WITH_PATHS);
        long[] work = {0};
        listener = (done, total) -> work[0] = bytesIn(out.resolve(".trendsweep-work"));
        run(spec, format, false, Long.MAX_VALUE);
        // Nearly all of a CSV folder is its work files under other names.
        long peak = format == TableFormat.CSV ? work[0] : work[0] + bytesIn(out);
        assertThat((double) estimate(spec, format).peak() / peak).isBetween(1 / 1.5, 1.5);
    }

    private static long bytesIn(Path folder) {
        return Arrays.stream(folder.toFile().listFiles())
                .mapToLong(File::length)
                .sum();
    }

    @Test
    void aLargeOutputIsAnnouncedBeforeTheWork() {
        input = new PanelInput(Panel.of(RandomWalks.of(2, 5000)));
        listener = new JobListener() {
            @Override
            public void progress(int done, int total) {}

            @Override
            public void note(String text) {
                notes.add(text);
            }

            @Override
            public void phase(Phase phase, int done, int total) {
                if (phase == Phase.POOLING) {
                    throw new IllegalStateException("stopped");
                }
            }
        };
        Study.Builder study =
                study().rules("p-ema:lambda=0.0005..1/0.0005").lookbacks("3").portfolio(true);
        assertThatThrownBy(() -> run(spec(JobKind.RUN, study, Extent.USUAL), TableFormat.CSV, false, Long.MAX_VALUE))
                .hasMessage("stopped");
        // 4,000 paths of 4,900 dates, at about 100 bytes a row.
        assertThat(notes)
                .singleElement()
                .asString()
                .containsPattern("will take about (1.[6-9]|2.[0-3]) GB")
                .contains("portfolio_paths.csv", "`portfolioPaths(false)` leaves it out");
        assertThat(estimate(spec(JobKind.RUN, study, new Extent(0, false, false, false, false)), TableFormat.CSV)
                        .note())
                .isEmpty();
    }

    @Test
    void whatTheDiskCannotHoldIsRefusedWithNothingLost() throws IOException {
        JobSpec spec = spec(JobKind.RUN, study(), WITH_PATHS);
        run(spec, TableFormat.CSV, false, Long.MAX_VALUE);
        String paths = Files.readString(out.resolve("paths.csv"));
        listener = (done, total) -> {
            throw new IllegalStateException("killed");
        };
        assertThatThrownBy(() -> run(spec, TableFormat.CSV, false, Long.MAX_VALUE))
                .hasMessage("killed");

        listener = (done, total) -> {};
        assertThatThrownBy(() -> run(spec, TableFormat.CSV, false, 0))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("has 0.0 MB free", "paths.csv", "only with `paths`");
        assertThat(out.resolve("paths.csv")).hasContent(paths);
        assertThat(out.resolve(".trendsweep-work/checkpoint")).exists();

        // Too little for the whole job, but enough for the 8 of its 40 assets that are left.
        run(spec, TableFormat.CSV, true, paths.length());
        assertThat(out.resolve(".trendsweep-work")).doesNotExist();
        assertThatThrownBy(() -> run(spec, TableFormat.CSV, false, paths.length()))
                .isInstanceOf(BadInputException.class);
    }
}
