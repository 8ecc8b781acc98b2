package org.trendsweep.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.trendsweep.io.Panel;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Select;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.bench.RandomWalks;

/** What a sweep's tables and page say, held against its own {@code grid.csv} and against plain loops. */
class SweepsTest extends Jobs {
    private static final Series WALK = RandomWalks.one(7, 700);

    private JobResult grid(Study.Builder study, Series... series) {
        return run(Job.builder(Panel.of(List.of(series))).kind(JobKind.GRID).study(study.build()));
    }

    private static JsonObject data(JobResult result) {
        Matcher script = Pattern.compile("(?s)<script[^>]*id=\"data\"[^>]*>(.*?)</script>")
                .matcher(result.report());
        assertThat(script.find()).isTrue();
        return JsonParser.parseString(script.group(1)).getAsJsonObject();
    }

    private static List<JsonObject> maps(JobResult result) {
        return data(result).getAsJsonArray("maps").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private static Map<String, Double> scores(ResultTable grid) {
        List<String> rules = grid.texts("rule");
        double[] lookbacks = grid.numbers("lookback");
        double[] sharpe = grid.numbers("sharpe");
        Map<String, Double> scores = new HashMap<>();
        for (int row = 0; row < sharpe.length; row++) {
            scores.put(rules.get(row) + "@" + (int) lookbacks[row], sharpe[row]);
        }
        return scores;
    }

    /** Checks every cell of a part of a map, and returns the strategy in the marked one. */
    private static String marked(JsonObject part, UnaryOperator<String> rule, Map<String, Double> scores) {
        JsonArray values = part.getAsJsonArray("values");
        JsonArray lookbacks = part.getAsJsonArray("lookbacks");
        for (int row = 0; row < values.size(); row++) {
            for (int column = 0; column < lookbacks.size(); column++) {
                JsonElement cell =
                        part.getAsJsonArray("scores").get(row).getAsJsonArray().get(column);
                Double expected = scores.get(rule.apply(values.get(row).getAsString()) + "@" + lookbacks.get(column));
                if (expected == null) {
                    assertThat(cell.isJsonNull()).isTrue();
                } else {
                    assertThat(cell.getAsDouble()).isCloseTo(expected, within(1e-6));
                }
            }
        }
        return rule.apply(values.get(part.get("row").getAsInt()).getAsString()) + "@"
                + lookbacks.get(part.get("column").getAsInt());
    }

    private static String best(Map<String, Double> scores) {
        return Collections.max(scores.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    @Test
    void eachSweptParameterHasAMapThroughTheBestStrategy() {
        JobResult result =
                grid(Study.builder().rules("dcm:ma=sma:s=1,3,8,20:hold=2,9").lookbacks("2-40/2"), WALK);
        Map<String, Double> scores = scores(result.table("grid"));
        String best = best(scores);
        String rule = best.substring(0, best.indexOf('@'));
        List<JsonObject> maps = maps(result);
        assertThat(maps).extracting(map -> map.get("parameter").getAsString()).containsExactly("s", "hold");
        for (JsonObject map : maps) {
            String name = ":" + map.get("parameter").getAsString() + "=";
            for (String part : List.of("whole", "near")) {
                assertThat(marked(
                                map.getAsJsonObject(part),
                                value -> rule.replaceAll(name + "\\d+", name + value),
                                scores))
                        .isEqualTo(best);
            }
        }
    }

    @Test
    void thePlainRuleIsTheFirstRowOfItsFiltersMap() {
        JobResult result =
                grid(Study.builder().rules("mom,p-lma,mom:band=1%,2%").lookbacks("1-9"), WALK);
        assertThat(maps(result)).hasSize(1);
        JsonObject whole = maps(result).get(0).getAsJsonObject("whole");
        assertThat(whole.get("values").toString()).isEqualTo("[\"0\",\"0.01\",\"0.02\"]");
        marked(whole, band -> band.equals("0") ? "mom" : "mom:band=" + band, scores(result.table("grid")));
        assertThat(maps(grid(Study.builder(), WALK))).isEmpty();
    }

    @Test
    void havingNoStopComesAfterTheWidestInTheMap() {
        JobResult result = grid(Study.builder().rules("mom,mom:stop=2%,1%").lookbacks("1-9"), WALK);
        JsonObject whole = maps(result).get(0).getAsJsonObject("whole");

        assertThat(whole.get("values").toString()).isEqualTo("[\"0.01\",\"0.02\",\"none\"]");
        marked(whole, stop -> stop.equals("none") ? "mom" : "mom:stop=" + stop, scores(result.table("grid")));
    }

    @Test
    @Tag("slow")
    void aMillionStrategiesGiveASmallPageThatStillMarksTheBest() {
        JobResult result =
                grid(Study.builder().rules("mom:band=0.00001..0.04/0.00001").lookbacks("1-250"), WALK);
        assertThat(result.table("grid").size()).isEqualTo(1_000_000);
        assertThat(result.report().getBytes(StandardCharsets.UTF_8).length).isLessThan(5_000_000);
        Map<String, Double> scores = scores(result.table("grid"));
        for (String part : List.of("whole", "near")) {
            assertThat(scores.get(
                            marked(maps(result).get(0).getAsJsonObject(part), band -> "mom:band=" + band, scores)))
                    .isEqualTo(scores.get(best(scores)));
        }
    }

    /** Momentum without costs, in a plain loop over these bars. */
    private static double sharpe(int lookback, int from, int to) {
        return LiteralPortfolio.sharpe(IntStream.range(from, to)
                .mapToDouble(bar -> WALK.price(bar - 1) > WALK.price(bar - 1 - lookback) ? WALK.totalReturn(bar) : 0)
                .toArray());
    }

    @Test
    void theHalvesAreRankedAsAPlainLoopRanksThem() {
        JobResult result = grid(Study.builder().rules("mom").lookbacks("1-19").cost(0), WALK);
        double[] first = IntStream.rangeClosed(1, 19)
                .mapToDouble(lookback -> sharpe(lookback, 20, 360))
                .toArray();
        double[] second = IntStream.rangeClosed(1, 19)
                .mapToDouble(lookback -> sharpe(lookback, 360, 700))
                .toArray();
        double squares = 0;
        for (int at = 0; at < 19; at++) {
            squares += Math.pow(ahead(first, at) - ahead(second, at), 2);
        }
        int winner = IntStream.range(0, 19)
                .filter(at -> ahead(first, at) == 0)
                .findFirst()
                .orElseThrow();
        assertThat(result.text().replace('\n', ' '))
                .contains(
                        String.format(
                                Locale.ROOT, "the rank correlation is %.2f", 1 - 6 * squares / (19 * (19 * 19 - 1))),
                        String.format(
                                Locale.ROOT,
                                "mom@%d, went from a Sharpe ratio of %.2f to %.2f",
                                winner + 1,
                                first[winner],
                                second[winner]),
                        "fell behind " + ahead(second, winner) + " other");
    }

    private static int ahead(double[] scores, int of) {
        return (int) Arrays.stream(scores).filter(other -> other > scores[of]).count();
    }

    @Test
    void statisticsFollowTheColumnsOfAPlainGrid() throws IOException {
        Study.Builder study = study().rules("mom:band=0,1%:confirm=1,2");
        run(Job.builder(input).kind(JobKind.GRID).study(study.build()).out(folder.resolve("plain")));
        run(Job.builder(input)
                .kind(JobKind.GRID)
                .study(study.stats(true).build())
                .out(folder.resolve("stats")));
        List<String> plain = Files.readAllLines(folder.resolve("plain/grid.csv"));
        List<String> stats = Files.readAllLines(folder.resolve("stats/grid.csv"));
        assertThat(stats.get(0))
                .isEqualTo(
                        plain.get(0)
                                + ",start,end,mean,stdev,skewness,min,max,hold_sharpe,p_value,m2,sortino,cagr,max_drawdown,exposure,turnover");
        assertThat(stats)
                .zipSatisfy(plain, (longer, shorter) -> assertThat(longer).startsWith(shorter + ","));
    }

    @Test
    void filtersGiveTheSameBytesOnAnyThreadsAndKernel() throws IOException {
        Study study = study().rules("p-sma:band=0,1%:confirm=1,3:hold=1,70")
                .stats(true)
                .select(Select.PORTFOLIO)
                .build();
        run(job("scalar").study(study).build(), 1, done -> {});
        try (Engine engine = Engine.create(3, KernelMode.AUTO)) {
            job("vector").study(study).build().run(engine, (done, total) -> {});
        }
        assertThat(contents("vector"))
                .containsKeys("grid.csv", "portfolio_grid.csv", "report.html")
                .isEqualTo(contents("scalar"));
    }
}
