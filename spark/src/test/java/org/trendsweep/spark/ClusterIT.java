package org.trendsweep.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trendsweep.batch.TableFormat;
import org.trendsweep.batch.internal.table.OutputTable;
import org.trendsweep.cli.Main;
import org.trendsweep.io.InputOptions;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.bench.RandomWalks;
import org.trendsweep.sweep.internal.support.Times;
import picocli.CommandLine;
import scala.jdk.javaapi.CollectionConverters;

/** A real cluster on loopback: two executors in JVMs of their own, with the jar for spark-submit. */
@Tag("slow")
class ClusterIT {
    /** A skipped asset's file and line, which Spark counts within a partition. */
    private static final String PLACE = "(?<=skipped: )[^:]*: line \\d+";

    private static final String STUDY =
            " --rules mom,p-sma:band=0,1%:confirm=2:hold=3,trend:m=2:stop=2% --lookbacks 1-12 --risk-free 2% --stats --paths --trades --snoop --resamples 50 --out ";

    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String MASTER = "local-cluster[2,1,1024]";

    /** Makes the study wait for both executors. */
    private static final Map<String, String> CLUSTER = Map.of(
            "spark.cores.max",
            "2",
            "spark.scheduler.minRegisteredResourcesRatio",
            "1",
            "spark.scheduler.maxRegisteredResourcesWaitingTime",
            "120s");

    @TempDir
    Path folder;

    @BeforeAll
    static void makeASparkHome() throws IOException {
        Path home = Files.createDirectories(Path.of(System.getenv("SPARK_HOME")));
        Files.deleteIfExists(home.resolve("jars"));
        Files.createSymbolicLink(home.resolve("jars"), Path.of("../lib"));
        Files.writeString(home.resolve("RELEASE"), "");
    }

    private static SparkSession cluster(String executorOptions) {
        SparkSession.Builder builder = SparkSession.builder().master(MASTER);
        CLUSTER.forEach(builder::config);
        return builder.config("spark.executor.extraClassPath", System.getProperty("submit.jar"))
                .config("spark.executor.extraJavaOptions", executorOptions)
                .getOrCreate();
    }

    private static SparkSession local() {
        return SparkSession.builder().master("local[1]").getOrCreate();
    }

    /** Assets with their own spans, in the order of dates; one is too short and one has a bad price. */
    private Path panel() throws IOException {
        List<String> rows = new ArrayList<>();
        for (int asset = 0; asset < 30; asset++) {
            Series series = RandomWalks.one(asset, asset == 3 ? 20 : 400 + asset);
            for (int bar = asset; bar < series.size(); bar++) {
                rows.add(Times.format(series.time(bar)) + ",A" + asset + ","
                        + (asset == 4 && bar == 50 ? 0 : series.price(bar)));
            }
        }
        Collections.sort(rows);
        rows.add(0, "date,ticker,close");
        return Files.write(folder.resolve("panel.csv"), rows);
    }

    private Path info() throws IOException {
        return Files.writeString(
                folder.resolve("info.csv"),
                "asset,cost,group\n"
                        + IntStream.range(0, 30)
                                .mapToObj(asset -> "A" + asset + "," + asset + "bp,g" + asset % 3 + "\n")
                                .collect(Collectors.joining()));
    }

    private static String submit(String line, int code) {
        StringWriter text = new StringWriter();
        int found = Main.execute(
                new CommandLine(new Submit()), line.split(" ", -1), new PrintWriter(text), new PrintWriter(text));
        assertThat(found).as(text.toString()).isEqualTo(code);
        return text.toString();
    }

    /** Runs the class that spark-submit starts, with Spark's own jars alone on the class path, and returns what it printed. */
    private String sparkSubmit(String line) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                JAVA,
                "@src/main/local/jvm.options",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                "target/lib/*",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                MASTER));
        CLUSTER.forEach((key, value) -> command.addAll(List.of("--conf", key + "=" + value)));
        command.add(System.getProperty("submit.jar"));
        command.addAll(List.of(line.split(" ", -1)));
        return spawn(command);
    }

    private String spawn(List<String> command) throws IOException, InterruptedException {
        Path log = folder.resolve("log");
        int code = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        assertThat(code).as(Files.readString(log)).isZero();
        return Files.readString(log);
    }

    private void assertEqualsOneMachine(Path input, String options, Path out) throws Exception {
        Path expected = folder.resolve("one");

        List<String> command = new ArrayList<>(
                List.of(JAVA, "--add-modules=jdk.incubator.vector", "-jar", "../cli/target/lib/trendsweep.jar"));
        command.addAll(List.of(
                (record(out).get("command").getAsString() + " " + input + " --format parquet" + options + expected)
                        .split(" ", -1)));
        spawn(command);
        JsonObject record = record(out);
        assertThat(record.keySet())
                .containsAll(record(expected).keySet().stream()
                        .filter(key -> !key.equals("threads"))
                        .toList());
        for (String key : List.of("command", "windows", "assets", "skipped", "strategies", "assumptions")) {
            assertThat(record.get(key)).as(key).isEqualTo(record(expected).get(key));
        }
        // Spark's rows have no order, so it lists the assets by name.
        assertThat(warnings(record)).containsExactlyInAnyOrderElementsOf(warnings(record(expected)));
        try (SparkSession spark = local()) {
            assertThat(record.getAsJsonObject("files").keySet())
                    .containsAll(record(expected).getAsJsonObject("files").keySet().stream()
                            .filter(file -> file.endsWith(".parquet"))
                            .toList());
            for (OutputTable table : OutputTable.values()) {
                if (!Files.exists(out.resolve(table.fileName(TableFormat.PARQUET)))) {
                    continue;
                }
                Dataset<Row> one = spark.read()
                        .parquet(expected.resolve(table.fileName(TableFormat.PARQUET))
                                .toString());
                Dataset<Row> many = spark.read()
                        .parquet(
                                out.resolve(table.fileName(TableFormat.PARQUET)).toString());
                assertThat(many.schema()).isEqualTo(one.schema());
                // Spark does not know a row's file and line.
                assertSame(
                        table,
                        sorted(table, many.drop("file", "reason", "message")),
                        sorted(table, one.drop("file", "reason", "message")));
            }
        }
    }

    private static List<String> warnings(JsonObject record) {
        return record.getAsJsonArray("warnings").asList().stream()
                .map(warning -> warning.getAsString().replaceAll(PLACE, ""))
                .toList();
    }

    private static JsonObject record(Path out) throws IOException {
        return JsonParser.parseString(Files.readString(out.resolve("run.json"))).getAsJsonObject();
    }

    private static void assertSame(OutputTable table, List<Object> found, List<Object> expected) {
        assertThat(found).as(table.name()).hasSameSizeAs(expected);
        for (int cell = 0; cell < found.size(); cell++) {
            if (expected.get(cell) instanceof Double value) {
                // The one-machine tables hold 15 digits.
                assertThat((Double) found.get(cell))
                        .as(table.name())
                        .isCloseTo(value, within(1e-12 * Math.max(1, Math.abs(value))));
            } else {
                assertThat(found.get(cell)).as(table.name()).isEqualTo(expected.get(cell));
            }
        }
    }

    /** All cells, with the rows in the order of their texts and whole numbers. */
    private static List<Object> sorted(OutputTable table, Dataset<Row> found) {
        List<List<Object>> rows = found.collectAsList().stream()
                .map(row -> IntStream.range(0, row.size()).mapToObj(row::get).toList())
                .sorted(Comparator.comparing(ClusterIT::key))
                .toList();
        // An asset can have two warnings of one kind, which differ only in their messages.
        if (table != OutputTable.WARNINGS) {
            assertThat(rows.stream().map(ClusterIT::key)).as(table.name()).doesNotHaveDuplicates();
        }
        return rows.stream().flatMap(List::stream).toList();
    }

    private static String key(List<Object> cells) {
        return cells.stream().filter(cell -> !(cell instanceof Double)).toList().toString();
    }

    @Test
    void twoExecutorsGiveTheOneMachineResults() throws Exception {
        Path input = folder.resolve("panel.parquet");
        try (SparkSession spark = local()) {
            spark.read()
                    .option("header", true)
                    .option("inferSchema", true)
                    .csv(panel().toString())
                    .repartition(3)
                    .write()
                    .parquet(input.toString());
        }
        assertThat(sparkSubmit("run " + input + STUDY + folder.resolve("out")))
                .contains("Studied 28 assets on 2 executors and skipped 2");
        assertEqualsOneMachine(input, STUDY, folder.resolve("out"));
        assertThat(record(folder.resolve("out")).get("kernel"))
                .isEqualTo(record(folder.resolve("one")).get("kernel"));
    }

    @Test
    void aRankedPortfolioGivesTheOneMachineResults() throws Exception {
        Path input = panel();
        String options = " --hold-top 20% --short --portfolio-vol 10%";
        sparkSubmit("run " + input + options + STUDY + folder.resolve("out"));
        assertEqualsOneMachine(input, options + STUDY, folder.resolve("out"));
        assertThat(record(folder.resolve("out")).get("assumptions").toString())
                .contains("the top 20% and the bottom 20%");
    }

    @Test
    void aPortfolioThatChoosesGivesTheOneMachineResults() throws Exception {
        Path input = panel();
        Path info = info();
        String options =
                " --select portfolio --target-vol 20% --vol-bars 12 --frequency weekly --short --benchmark cash --asset-info "
                        + info;
        sparkSubmit("run " + input + options + STUDY + folder.resolve("out"));
        assertEqualsOneMachine(input, options + STUDY, folder.resolve("out"));
        assertThat(folder.resolve("out").toFile().list())
                .contains(
                        "groups.parquet",
                        "portfolio_grid.parquet",
                        "portfolio_paths.parquet",
                        "portfolio_snoop.parquet");
    }

    @Test
    void scaledAndBufferedPositionsGiveTheOneMachineResults() throws Exception {
        Path input = panel();
        String options =
                " --rules mom,p-ewma --lookbacks 1-12 --select portfolio --position scaled --cap 1.5 --buffer 0.1"
                        + " --short --borrow-cost 1% --vol-bars 20 --paths --snoop --resamples 50 --out ";
        sparkSubmit("run " + input + options + folder.resolve("out"));
        assertEqualsOneMachine(input, options, folder.resolve("out"));
    }

    @Test
    void aBacktestGivesTheOneMachineResults() throws Exception {
        Path input = panel();
        Path index = Files.write(
                folder.resolve("index.csv"),
                Files.readAllLines(input).stream()
                        .filter(line -> line.matches("date.*|.*,A0,.*"))
                        .toList());
        String options =
                " --strategy sma20,ewmac8/32 --weights 2,1 --name mine --short --target-vol 20% --portfolio-vol 10% --asset-info "
                        + info() + " --versus " + index + " --out ";
        sparkSubmit("backtest " + input + options + folder.resolve("out"));
        assertEqualsOneMachine(input, options, folder.resolve("out"));
        assertThat(folder.resolve("out").toFile().list())
                .contains("robustness.parquet", "holdings.parquet", "versus.parquet")
                .doesNotContain("report.html");
    }

    @Test
    void aKilledExecutorChangesNothingAndAScalarOneIsReported() throws Exception {
        Path input = panel();
        Killer killer = new Killer();
        cluster("-XX:-UseFMA -XX:TieredStopAtLevel=1").sparkContext().addSparkListener(killer);
        assertThat(submit("run " + input + STUDY + folder.resolve("out"), 0))
                .contains("used the slower scalar kernel, because the processor has no fused multiply-add");
        assertThat(killer.lost).isTrue();
        assertEqualsOneMachine(input, STUDY, folder.resolve("out"));
    }

    @Test
    void totalsThatAreMergedInSeveralRoundsAreTheSame() throws IOException {
        Study study = Study.builder().rules("mom").portfolio(true).build();
        try (SparkSession spark = local()) {
            Dataset<Row> prices = spark.read().option("header", true).csv(panel().toString());
            try (SparkStudy few = SparkStudy.run(prices, InputOptions.DETECT, study);
                    SparkStudy many =
                            SparkStudy.run(prices.repartition(ClusterHost.FAN_IN + 1), InputOptions.DETECT, study)) {
                assertThat(sorted(OutputTable.PORTFOLIO_GRID, many.table("portfolio_grid")))
                        .isNotEmpty()
                        .isEqualTo(sorted(OutputTable.PORTFOLIO_GRID, few.table("portfolio_grid")));
            }
        }
    }

    @Test
    void theLibraryAndTheRefusals() throws IOException {
        Path input = panel();
        try (SparkSession spark = local();
                SparkStudy study = SparkStudy.run(
                        spark.read().option("header", true).csv(input.toString()),
                        InputOptions.DETECT,
                        Study.builder().windows("rolling:100").build())) {
            assertThat(study.table("summary").count()).isEqualTo(28 * 6);
            try (SparkStudy ranked = SparkStudy.backtest(
                    spark.read().option("header", true).csv(input.toString()),
                    InputOptions.DETECT,
                    Study.builder().strategy("sma20").holdTop("3").build())) {
                assertThat(ranked.table("robustness").count()).isEqualTo(1 + 3 + 3 + 4);
            }
        }
        assertThat(submit("grid " + input + " --out " + folder, 2)).contains("exists already");
        assertThat(submit("grid " + input + " --lookbacks 900 --out " + folder.resolve("out"), 2))
                .contains("none of the 30 assets");
        Files.writeString(input, "2024-01-01,A1,1,234.5\n", StandardOpenOption.APPEND);
        assertThat(submit("grid " + input + " --out " + folder.resolve("out"), 2))
                .contains("every row needs the header's columns");
        assertThat(folder.toFile().list()).containsExactly("panel.csv");
    }

    /** Kills one of this process's executors as soon as a task of the study itself has ended. */
    private static final class Killer extends SparkListener {
        final AtomicBoolean lost = new AtomicBoolean();
        private int stage = -1;
        private boolean killed;

        @Override
        public void onStageSubmitted(SparkListenerStageSubmitted event) {
            if (CollectionConverters.asJava(event.stageInfo().rddInfos()).stream()
                    .anyMatch(rdd -> rdd.name().equals("trendsweep study"))) {
                stage = event.stageInfo().stageId();
            }
        }

        @Override
        public void onTaskEnd(SparkListenerTaskEnd event) {
            if (event.stageId() == stage && !killed) {
                killed = ProcessHandle.current()
                        .children()
                        .filter(child -> child.info().command().orElse("").endsWith("java"))
                        .findFirst()
                        .orElseThrow()
                        .destroyForcibly();
            }
        }

        @Override
        public void onExecutorRemoved(SparkListenerExecutorRemoved event) {
            lost.compareAndSet(false, killed);
        }
    }
}
