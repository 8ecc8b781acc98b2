package org.trendsweep.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trendsweep.io.AssetInfoFiles;
import org.trendsweep.io.DataTable;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.sweep.AssetInfo;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.bench.RandomWalks;
import org.trendsweep.sweep.internal.support.Times;

/** A table in memory gives what the same cells give in a file. */
class DataTableTest extends Jobs {
    private static final Series WALK = RandomWalks.one(3, 200);
    private static final long[] TIMES =
            IntStream.range(0, 200).mapToLong(WALK::time).toArray();

    private static DataTable table(String name, DataTable.Column... columns) {
        return new DataTable(name, List.of(columns));
    }

    private static DataTable one(double[] prices) {
        return table("EUR/USD", new DataTable.Dates("date", TIMES), new DataTable.Numbers("close", prices));
    }

    private Job.Builder job(DataTable table) {
        return everything(Job.builder(table, InputOptions.DETECT));
    }

    @Test
    void aLongTableWithRatesGivesTheBytesOfItsFiles() throws IOException {
        List<String[]> rows = Files.readAllLines(input).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
        DataTable table = table(
                input.toString(),
                new DataTable.Dates(
                        "date",
                        rows.stream()
                                .mapToLong(row -> Times.of(LocalDate.parse(row[0])))
                                .toArray()),
                new DataTable.Texts("asset", rows.stream().map(row -> row[1]).toList()),
                new DataTable.Numbers(
                        "close",
                        rows.stream()
                                .mapToDouble(row -> Double.parseDouble(row[2]))
                                .toArray()));
        Path rates = file("rates.csv", "date,yield|2000-01-03,5.5|2000-05-01,6.25|2000-09-01,4");
        InputOptions options =
                InputOptions.DETECT.with(InputOption.TO, "2000-08").with(InputOption.RISK_FREE_UNITS, "percent-yield");
        run(everything(Job.builder(List.of(input), options.with(InputOption.RISK_FREE, rates.toString())))
                .report(false)
                .out(folder.resolve("file")));
        run(everything(Job.builder(table, options))
                .riskFree(table(
                        rates.toString(),
                        new DataTable.Texts("date", List.of("2000-01-03", "2000-05-01", "2000-09-01")),
                        new DataTable.Numbers("yield", new double[] {5.5, 6.25, 4})))
                .report(false)
                .out(folder.resolve("memory")));
        assertThat(contents("memory")).containsKey("paths.csv").isEqualTo(contents("file"));
    }

    @Test
    void aWideTableKeepsEveryRowAcrossBlocksAndGaps() {
        List<DataTable.Column> columns = new ArrayList<>(List.of(new DataTable.Dates("date", TIMES)));
        for (int asset = 0; asset < 5000; asset++) {
            double[] prices = WALK.prices();
            Arrays.fill(prices, 0, asset % 70, Double.NaN);
            columns.add(new DataTable.Numbers("A" + asset, prices));
        }
        ResultTable assets = run(Job.builder(new DataTable("wide", columns), InputOptions.DETECT)
                        .kind(JobKind.GRID)
                        .study(Study.builder().rules("mom").lookbacks("1").build()))
                .table("assets");
        assertThat(assets.numbers("bars"))
                .isEqualTo(IntStream.range(0, 5000)
                        .mapToDouble(asset -> 200 - asset % 70)
                        .toArray());
    }

    @Test
    void aBadCellIsNamedByItsLine() {
        assertThat(run(job(one(WALK.prices()))).table("assets").texts("asset")).containsExactly("EUR/USD");
        for (double bad : new double[] {0, Double.POSITIVE_INFINITY}) {
            double[] prices = WALK.prices();
            prices[10] = bad;
            assertThatThrownBy(() -> run(job(one(prices)))).hasMessageStartingWith("EUR/USD: line 12, column 'close'");
        }
        assertThatThrownBy(() -> one(new double[3])).hasMessageContaining("has 3 rows where the first has 200");
    }

    @Test
    void aMessageKeepsAWordThatIsAlsoTheTablesName() {
        DataTable words = table("data", new DataTable.Texts("note", List.of("up", "down")));
        assertThatThrownBy(() -> run(job(words)))
                .hasMessage("data: it has no rows of data: no row holds a date and a number");
    }

    @Test
    void resultsOfOtherCellsAreKept() {
        double[] other = WALK.prices();
        other[199] += 0.01;
        run(job(one(WALK.prices())).out(folder.resolve("out")));
        run(job(one(WALK.prices())).out(folder.resolve("out")));
        assertThat(folder.resolve("out/earlier-run")).doesNotExist();
        run(job(one(other)).out(folder.resolve("out")));
        assertThat(folder.resolve("out/earlier-run/summary.csv")).exists();
    }

    @Test
    void costsAndGroupsAreReadAsInAFile() {
        AssetInfo info = AssetInfoFiles.read(table(
                "info",
                new DataTable.Texts("asset", List.of("A", "B")),
                new DataTable.Numbers("cost (bp)", new double[] {5, Double.NaN})));
        assertThat(info.cost("A")).hasValue(0.0005);
        assertThat(info.cost("B")).isEmpty();
    }
}
