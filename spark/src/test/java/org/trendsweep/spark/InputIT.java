package org.trendsweep.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trendsweep.batch.Job;
import org.trendsweep.batch.JobKind;
import org.trendsweep.cli.Main;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Panel;
import org.trendsweep.io.internal.table.DuckDb;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Execute;
import org.trendsweep.sweep.Study;
import picocli.CommandLine;

/** What the command reads, on a Spark in this process. */
@Tag("slow")
class InputIT {
    @TempDir
    Path folder;

    @AfterAll
    static void stop() {
        SparkSession.active().stop();
    }

    /** Runs a small grid, expecting this exit code, and returns what it printed. */
    private String grid(String input, String out, int code, String... flags) {
        SparkSession spark = SparkSession.builder().master("local[1]").getOrCreate();
        Object settings = spark.conf().getAll();
        StringWriter text = new StringWriter();
        String[] words = Stream.concat(
                        Stream.of(
                                "grid",
                                folder + "/" + input,
                                "--rules",
                                "mom",
                                "--lookbacks",
                                "1",
                                "--out",
                                folder + "/" + out),
                        Stream.of(flags))
                .toArray(String[]::new);
        assertThat(Main.execute(new CommandLine(new Submit()), words, new PrintWriter(text), new PrintWriter(text)))
                .as(text.toString())
                .isEqualTo(code);
        assertThat(spark.sparkContext().isStopped())
                .as("a session that the command did not start")
                .isFalse();
        assertThat((Object) spark.conf().getAll()).isEqualTo(settings);
        return text.toString();
    }

    private List<String> query(String sql) throws SQLException {
        List<String> rows = new ArrayList<>();
        try (Connection database = DuckDb.connect();
                Statement query = database.createStatement()) {
            if (query.execute(sql.replace("~", folder.toString()))) {
                for (ResultSet found = query.getResultSet(); found.next(); ) {
                    rows.add(found.getString(1));
                }
            }
        }
        return rows;
    }

    private List<String> assets(String out) throws SQLException {
        return query(
                "SELECT concat_ws(' ', asset, start, bars) FROM '~/" + out + "/assets.parquet/*.parquet' ORDER BY 1");
    }

    /** Ten days of two assets, with this expression in {@code day} for the date. */
    private static String prices(String date) {
        return "COPY (SELECT ticker, " + date
                + " AS date, 100.5 + day % 3 AS close FROM range(10) t(day), (VALUES ('A'), ('B')) v(ticker))";
    }

    @Test
    void globsAndFoldersPassOverResults() throws Exception {
        query(prices("DATE '2024-01-01' + CAST(day AS INT)") + " TO '~/data' (FORMAT csv, PARTITION_BY ticker)");
        grid("data/ticker=[A]", "data/out", 0);
        assertThat(assets("data/out")).containsExactly("A 2024-01-01 10");
        grid("data", "whole", 0);
        assertThat(assets("whole")).containsExactly("A 2024-01-01 10", "B 2024-01-01 10");
        assertThat(grid("data/out", "none", 2)).contains("apart from any results");
        assertThat(grid("data/*/*.parquet", "none", 2)).contains("apart from any results");
        assertThat(grid("data/*/*/*.parquet", "none", 2)).contains("apart from any results");
        assertThat(grid("data/*.tsv", "none", 2)).contains("no such file or folder");
        try (Engine engine = Engine.create(1, KernelMode.SCALAR);
                Panel panel = Panel.read(List.of(folder.resolve("data")), InputOptions.DETECT, engine)) {
            assertThat(panel.size()).as("on one machine too").isEqualTo(2);
        }
    }

    @Test
    void nanosecondsAreReadAlsoBefore1970() throws Exception {
        query(prices("CAST(TIMESTAMP '1969-12-27' + to_days(CAST(day AS INT)) AS TIMESTAMP_NS)")
                + " TO '~/p[1].parquet'");
        grid("p[1].parquet", "out", 0);
        assertThat(assets("out")).containsExactly("A 1969-12-27 10", "B 1969-12-27 10");
    }

    @Test
    void instantsAreOnTheClockThatPandasNoted() throws Exception {
        query(prices("CAST('2024-01-' || (10 + day) || ' 00:00:00+08' AS TIMESTAMPTZ)")
                + " TO '~/p.parquet' (KV_METADATA {pandas: '{\"timezone\": \"Asia/Hong_Kong\"}'})");
        grid("p.parquet", "out", 0);
        assertThat(assets("out")).containsExactly("A 2024-01-10 10", "B 2024-01-10 10");
    }

    @Test
    void localMidnightsInUtcKeepTheirDay() throws Exception {
        query(prices("CAST('2024-01-' || (15 + day + day // 5 * 2) || ' 00:00:00+09' AS TIMESTAMPTZ)")
                + " TO '~/p.parquet'");
        grid("p.parquet", "out", 0);
        assertThat(assets("out")).containsExactly("A 2024-01-15 10", "B 2024-01-15 10");
    }

    @Test
    void theSameInstantsUnderTwoOffsetsMeet() throws Exception {
        query(prices(
                        "'2024-01-15 ' || (10 + day + (ticker = 'A')::INT * 3) || ':00:00+0' || (1 + (ticker = 'A')::INT * 3) || ':00'")
                + " TO '~/p.csv'");
        assertThat(grid("p.csv", "out", 0)).contains("in UTC");
        assertThat(assets("out")).containsExactly("A 2024-01-15T09:00 10", "B 2024-01-15T09:00 10");
    }

    @Test
    void theWarningsOfTheLayoutAndOfAssetsAreShownAndRecorded() throws IOException {
        StringBuilder text = new StringBuilder("date,ticker,w,x,y,z\n");
        for (int day = 1; day <= 28; day++) {
            int open = day < 15 ? 200 : 100;
            text.append("2024-02-%02d,A,%d,%d,%d,%d\n"
                    .formatted(day, open, open + 3, open - 3, open + (day % 2 == 0 ? 1 : -1)));
        }
        Files.writeString(folder.resolve("p.csv"), text);
        for (String said : List.of(grid("p.csv", "out", 0), Files.readString(folder.resolve("out/run.json")))) {
            assertThat(said)
                    .contains(
                            "took 'z' for the close",
                            "--price-column chooses another",
                            "the price goes from 201 to 99");
        }
    }

    @Test
    void opensGiveWhatTheyDoOnOneMachineAndNoneAreRefused() throws Exception {
        query(prices("DATE '2024-01-01' + CAST(day AS INT)") + " TO '~/closes.parquet'");
        assertThat(grid("closes.parquet", "none", 2, "--execute", "open"))
                .contains("--execute open needs opens", "ticker, date, close");
        query(
                "COPY (SELECT *, CASE ticker WHEN 'B' THEN 101.25 END AS open FROM '~/closes.parquet') TO '~/opens.parquet'");
        assertThat(grid("opens.parquet", "out", 0, "--execute", "open"))
                .contains("opens from 'open'", "A: of 9 opens, 9 are missing");
        Study study = Study.builder()
                .rules("mom")
                .lookbacks("1")
                .execute(Execute.OPEN)
                .build();
        double[] local = Job.builder(folder.resolve("opens.parquet"))
                .kind(JobKind.GRID)
                .study(study)
                .build()
                .run()
                .table("grid")
                .numbers("sharpe");
        assertThat(query("SELECT sharpe FROM '~/out/grid.parquet/*.parquet' ORDER BY asset").stream()
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .containsExactly(local, within(1e-12));
        assertThat(local[0]).isNotEqualTo(local[1]);
    }
}
