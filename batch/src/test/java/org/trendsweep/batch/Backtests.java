package org.trendsweep.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trendsweep.io.Panel;
import org.trendsweep.sweep.AssetInfo;
import org.trendsweep.sweep.Execute;
import org.trendsweep.sweep.Position;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.Weighting;
import org.trendsweep.sweep.internal.bench.RandomWalks;
import org.trendsweep.sweep.internal.support.Times;

/** Runs backtests on a ragged panel in three groups, with opens and a risk-free rate, from 1997 into 2001. */
abstract class Backtests {
    static final int ASSETS = 7;
    static final List<LocalDate> DAYS = LocalDate.of(1997, 1, 6)
            .datesUntil(LocalDate.of(2001, 3, 15))
            .filter(day -> day.getDayOfWeek().getValue() <= 5)
            .toList();

    /** Between them, every stage of the trading model. */
    static final Map<String, UnaryOperator<Study.Builder>> MODELS = new TreeMap<>(Map.of(
            "plain", study -> study,
            "at the open",
                    study -> study.shortSelling(true)
                            .execute(Execute.OPEN)
                            .borrowCost(0.02)
                            .delay(1),
            "scaled",
                    study -> study.shortSelling(true)
                            .position(Position.SCALED)
                            .targetVol(0.2)
                            .buffer(0.1)
                            .portfolioVol(0.1)
                            .weighting(Weighting.GROUP),
            "ranked", study -> study.holdTop("2").shortSelling(true).portfolioVol(0.1)));

    static Set<String> models() {
        return MODELS.keySet();
    }

    static String group(String asset) {
        return "g" + (asset.charAt(1) - '0') % 3;
    }

    /** A1 starts late, A2 ends early, and each has holidays of its own. */
    static List<Series> panel() {
        List<Series> panel = new ArrayList<>();
        for (int asset = 0; asset < ASSETS; asset++) {
            int own = asset;
            Series walk = RandomWalks.one(asset, DAYS.size());
            int[] bars = IntStream.range(asset == 1 ? 300 : 0, asset == 2 ? 900 : DAYS.size())
                    .filter(bar -> bar % 41 != own + 3)
                    .toArray();
            panel.add(Series.of(
                            walk.name(),
                            Arrays.stream(bars).mapToObj(DAYS::get).toList(),
                            Arrays.stream(bars).mapToDouble(walk::price).toArray())
                    .withOpens(Arrays.stream(bars)
                            .mapToDouble(
                                    bar -> bar % 50 == 0 ? Double.NaN : walk.price(bar) * (1 + 0.005 * Math.sin(bar)))
                            .toArray())
                    .withRiskFree(Arrays.stream(bars).mapToDouble(bar -> 1e-4).toArray()));
        }
        return panel;
    }

    /** A0 has a cost of its own. */
    static AssetInfo info(List<Series> panel, double costFactor) {
        Map<String, String> groups =
                panel.stream().collect(Collectors.toMap(Series::name, series -> group(series.name())));
        return AssetInfo.of(groups.containsKey("A0") ? Map.of("A0", 0.002 * costFactor) : Map.of(), groups);
    }

    static Study.Builder study(String model, List<Series> panel) {
        return MODELS.get(model)
                .apply(Study.builder()
                        .strategy("sma20,ewmac8/32,mom@40")
                        .weights(2, 1, 1)
                        .cost(0.001)
                        .assetInfo(info(panel, 1)));
    }

    static Job.Builder job(List<Series> panel, Study.Builder study) {
        return Job.builder(Panel.of(panel))
                .kind(JobKind.BACKTEST)
                .study(study.build())
                .paths(true);
    }

    static JobResult backtest(List<Series> panel, Study.Builder study) {
        return job(panel, study).build().run();
    }

    static List<Series> before(List<Series> panel, LocalDate day) {
        return panel.stream().map(series -> series.before(Times.of(day))).toList();
    }

    /** One row of a table. */
    record Row(Map<String, String> cells) {
        String text(String column) {
            return cells.get(column);
        }

        double number(String column) {
            return Double.parseDouble(cells.get(column));
        }
    }

    static List<Row> rows(JobResult result, String name) {
        ResultTable table = result.table(name);
        List<Row> rows = IntStream.range(0, table.size())
                .mapToObj(row -> new Row(new HashMap<>()))
                .toList();
        for (String column : table.columns()) {
            List<String> cells = MadeUpJobs.cells(table, column);
            IntStream.range(0, rows.size()).forEach(row -> rows.get(row).cells.put(column, cells.get(row)));
        }
        return rows;
    }

    /** The sums of a value over the rows that share a key. */
    static Map<String, Double> sums(List<Row> rows, Function<Row, String> key, ToDoubleFunction<Row> value) {
        return rows.stream().collect(Collectors.groupingBy(key, TreeMap::new, Collectors.summingDouble(value)));
    }

    static void assertClose(Map<String, Double> found, Map<String, Double> expected) {
        assertThat(found.keySet()).isNotEmpty().isEqualTo(expected.keySet());
        expected.forEach((key, value) -> assertThat(found.get(key)).as(key).isCloseTo(value, within(1e-10)));
    }

    /** One asset with these closes, on the first days. */
    static List<Series> closes(double... prices) {
        return List.of(Series.of("A", DAYS.subList(0, prices.length), prices));
    }
}
