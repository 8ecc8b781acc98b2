package org.trendsweep.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Panel;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.bench.RandomWalks;

/** What a program gets back from a job. */
class JobResultTest extends Jobs {
    private static List<Object> cells(ResultTable table, String column) {
        return table.type(column) == ColumnType.TEXT
                ? List.copyOf(table.texts(column))
                : Arrays.stream(table.numbers(column))
                        .<Object>mapToObj(Double::valueOf)
                        .toList();
    }

    @Test
    void tablesInMemoryAndInEitherFormatAreThoseOfTheCsvFiles() throws IOException {
        List<JobResult> results = List.of(
                run(job("csv")), run(job("parquet").format(TableFormat.PARQUET)), run(everything(Job.builder(input))));
        for (JobResult result : results) {
            assertThat(result.tableNames())
                    .containsExactly(
                            "summary",
                            "grid",
                            "paths",
                            "lookbacks",
                            "horizons",
                            "signals",
                            "assets",
                            "portfolio",
                            "snoop",
                            "stepm",
                            "warnings",
                            "holdings");
            for (String name : result.tableNames()) {
                assertEqualsFile(result.table(name), folder.resolve("csv/" + name + ".csv"));
            }
            assertThat(result.report())
                    .isEqualTo(contents("csv").get("report.html"))
                    .doesNotContain("To repeat the run");
        }
    }

    @Test
    void tablesThatAreMadeWhenFetchedAreThoseOfTheFolder() throws IOException {
        Study study = Study.builder()
                .rules("mom,p-sma")
                .lookbacks("1-5")
                .targetVol(0.2)
                .portfolio(true)
                .build();
        for (JobKind kind : List.of(JobKind.GRID, JobKind.RUN)) {
            Job.Builder job = Job.builder(input).kind(kind).study(study);
            // Its engine is closed before any table is fetched.
            JobResult held = job.build().run();
            job.out(folder.resolve(kind.name())).build().run();
            assertThat(held.tableNames()).contains("grid", kind == JobKind.RUN ? "portfolio_paths" : "portfolio_grid");
            for (String name : held.tableNames()) {
                assertEqualsFile(held.table(name), folder.resolve(kind.name()).resolve(name + ".csv"));
            }
            assertThat(held.report()).isEqualTo(contents(kind.name()).get("report.html"));
        }
    }

    @Test
    void anInterruptedFetchCanBeRepeated() {
        Study study =
                Study.builder().rules("mom").lookbacks("1-5").portfolio(true).build();
        JobResult held =
                Job.builder(input).kind(JobKind.GRID).study(study).build().run();
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> held.table("grid")).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(held.table("grid").size())
                .isEqualTo(5 * Collections.frequency(held.table("assets").texts("status"), "ok"));
    }

    private static void assertEqualsFile(ResultTable table, Path file) throws IOException {
        List<NamedCsvRecord> rows;
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(file)) {
            rows = reader.stream().toList();
        }
        assertThat(String.join(",", table.columns()))
                .isEqualTo(Files.readAllLines(file).get(0));
        assertThat(table.size()).isEqualTo(rows.size());
        for (String column : table.columns()) {
            assertThat(cells(table, column))
                    .as(file + " " + column)
                    .isEqualTo(rows.stream()
                            .map(row -> row.getField(column))
                            .map(cell -> table.type(column) == ColumnType.TEXT
                                    ? cell.replace("'=1+1", "=1+1")
                                    : (Object) Double.valueOf(cell.isEmpty() ? "NaN" : cell))
                            .toList());
        }
    }

    @Test
    void aSavedResultIsTheFolderThatTheJobWouldHaveWritten() throws IOException {
        run(job("direct"));
        JobResult held = run(everything(Job.builder(input)));
        JobResult parquet = run(job("parquet").format(TableFormat.PARQUET));
        for (JobResult result : List.of(held, parquet)) {
            assertThat(result.save(folder.resolve("saved"))).isEmpty();
            assertThat(contents("saved")).isEqualTo(contents("direct"));
            assertThat(recordWithoutTimings("saved")).isEqualTo(recordWithoutTimings("direct"));
        }
        assertThatThrownBy(() -> parquet.save(folder.resolve("parquet"))).hasMessageContaining("already");
    }

    private JsonObject recordWithoutTimings(String out) throws IOException {
        JsonObject record = JsonParser.parseString(Files.readString(folder.resolve(out + "/run.json")))
                .getAsJsonObject();
        record.remove("timings");
        return record;
    }

    @Test
    void savingLosesNothing() throws IOException {
        JobResult result =
                run(Job.builder(Panel.of(List.of(RandomWalks.one(1, 200)))).study(STUDY));
        run(job("out"));
        assertThat(result.save(folder.resolve("out")))
                .singleElement()
                .asString()
                .contains("earlier-run");

        Path own = file("summary.csv", "mine");
        assertThatThrownBy(() -> result.save(folder)).hasMessageContaining("was not written by trendsweep");
        assertThatThrownBy(() -> result.saveReport(own)).hasMessageContaining("was not written by trendsweep");
        assertThat(own).hasContent("mine");
        result.saveReport(folder.resolve("out/report.html"));

        Job stopped = job("unfinished").build();
        assertThatThrownBy(() -> run(stopped, 1, done -> stopped.cancel())).isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> result.save(folder.resolve("unfinished"))).hasMessageContaining("unfinished study");
        run(job("unfinished").resume(true));
        assertThat(notes).anyMatch(note -> note.startsWith("resuming after"));
    }

    @Test
    void seriesInMemoryGiveWhatTheirFileGives() {
        JobResult filed = run(everything(Job.builder(input)));
        try (Engine engine = Engine.create(1, KernelMode.SCALAR);
                Panel read = Panel.read(List.of(input), InputOptions.DETECT, engine)) {
            List<Series> series = IntStream.range(0, read.size())
                    .mapToObj(asset -> read.asset(asset).require())
                    .toList();
            JobResult held = run(everything(Job.builder(Panel.of(series))));
            assertThat(held.text()).isEqualTo(filed.text()).contains("Equal-weighted portfolio of 39 assets");
            assertThat(held.table("summary").numbers("q_value"))
                    .hasSize(39 * 4)
                    .isEqualTo(filed.table("summary").numbers("q_value"));
            assertThat(held.readings()).containsExactly("40 series in memory");
            assertThat(run(everything(Job.builder(read))).verdict())
                    .isEqualTo(filed.verdict())
                    .startsWith("On the equal-weighted portfolio")
                    .contains("(SPA)");
        }
    }

    @Test
    void awkwardNamesComeBackAsTheyWere() {
        List<String> names = List.of("=1+1", "'-2", "two\nlines, \"quoted\"", " 株 ", "'plain");
        Series walk = RandomWalks.one(1, 100);
        long[] times = IntStream.range(0, 100).mapToLong(walk::time).toArray();
        Job.Builder job = Job.builder(Panel.of(names.stream()
                        .map(name -> Series.of(name, times, walk.prices()))
                        .toList()))
                .kind(JobKind.GRID);
        assertThat(run(job).table("assets").texts("asset")).isEqualTo(names);
        for (TableFormat format : TableFormat.values()) {
            assertThat(run(job.format(format).out(folder.resolve(format.name())))
                            .table("assets")
                            .texts("asset"))
                    .isEqualTo(names);
        }
    }

    @Test
    void aTableThatALaterJobReplacedIsNotPassedOffAsThisOnes() {
        JobResult first = run(job("out"));
        run(job("out").study(study().lookbacks("1-2").build()));
        assertThatThrownBy(() -> first.table("grid")).hasMessageContaining("since this job wrote it");
    }

    @Test
    void messagesNameOptionsAsTheCallerSpellsThem() {
        assertThat(run(job("a")).table("assets").texts("reason").get(39))
                .contains("the longest of `lookbacks`")
                .doesNotContain("--");
        assertThat(run(job("b").optionNames(name -> name + "="))
                        .table("assets")
                        .texts("reason")
                        .get(39))
                .contains("the longest of lookbacks=");
    }

    @Test
    void eachKindHasItsOwnTables() {
        JobResult grid = run(Job.builder(input).study(STUDY).kind(JobKind.GRID).top(2));
        assertThat(grid.tableNames()).containsExactly("grid", "assets", "warnings");
        assertThat(grid.table("grid").size()).isEqualTo(40 * 2);
        assertThat(grid.verdict()).isEmpty();
        assertThat(grid.report()).contains("A sweep of trend rules");
        assertThatThrownBy(run(Job.builder(input).study(STUDY).snoop(SNOOP).kind(JobKind.SNOOP))::report)
                .hasMessageContaining("no report");
        assertThatThrownBy(() -> grid.table("summary"))
                .hasMessage("there is no table 'summary'; there are grid, assets, warnings");
        assertThatThrownBy(() -> grid.table("grid").numbers("rule")).hasMessageContaining("holds text");
        assertThatThrownBy(() -> grid.table("grid").texts("sharpe")).hasMessageContaining("holds numbers");
        assertThatThrownBy(() -> grid.table("grid").type("sortino")).hasMessageContaining("no column 'sortino'");
        assertThat(run(Job.builder(Panel.of(RandomWalks.of(1, 100))).kind(JobKind.SNOOP))
                        .tableNames())
                .containsExactly("assets", "snoop", "stepm", "warnings");
    }

    @Test
    void optionsThatDoNotGoTogetherAreRefused() {
        assertThatThrownBy(() -> Job.builder(input).resume(true).build()).hasMessageContaining("give `out`");
        assertThatThrownBy(
                        () -> Job.builder(input).kind(JobKind.GRID).paths(true).build())
                .hasMessageContaining("`paths` needs");
        assertThatThrownBy(() -> Job.builder(input).top(0)).hasMessageContaining("`top` must be at least 1");
        assertThatThrownBy(Job::builder).hasMessageContaining("at least one file");
    }

    @Test
    void textCodesAreACopyThatIndexesTheDistinctTexts() {
        ResultTable summary = run(Job.builder(input).study(STUDY)).table("summary");
        assertThat(summary.distinctTexts("rule")).containsExactly("mom", "p-sma");
        Arrays.fill(summary.textCodes("rule"), 9);
        assertThat(summary.textCodes("rule")).hasSize(39 * 4).startsWith(0, 0, 1, 1, 0, 0, 1, 1);
        assertThatThrownBy(() -> summary.textCodes("sharpe")).hasMessageContaining("holds numbers");
    }

    @Test
    void aResumedParquetFolderHasTheValuesOfTheCsvFiles() throws IOException {
        run(job("csv"));
        interrupt(job("out").format(TableFormat.PARQUET), 20, new IllegalStateException());
        JobResult resumed = run(job("out").format(TableFormat.PARQUET).resume(true));
        assertThat(notes).anyMatch(note -> note.startsWith("resuming after"));
        for (String name : List.of("summary", "snoop", "paths")) {
            assertEqualsFile(resumed.table(name), folder.resolve("csv/" + name + ".csv"));
        }
    }

    @Test
    void aDamagedUnfinishedTableIsNeverPublished() throws IOException {
        interrupt(job("out"), 20, new IllegalStateException());
        Path part = folder.resolve("out/.trendsweep-work/summary.part");
        byte[] bytes = Files.readAllBytes(part);
        bytes[200] = (byte) ~bytes[200];
        Files.write(part, bytes);
        assertThatThrownBy(() -> run(job("out").resume(true))).hasMessageContaining("summary.part is damaged");
        assertThat(contents("out")).isEmpty();
    }
}
