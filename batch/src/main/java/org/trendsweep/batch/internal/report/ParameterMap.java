package org.trendsweep.batch.internal.report;

import static org.trendsweep.batch.internal.text.Figures.fixed;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.trendsweep.batch.internal.text.Json;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.Distribution;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.Study;

/** In-sample Sharpe ratios by one parameter and the lookback, which show whether the best setting is a plateau or a spike. */
final class ParameterMap {
    private static final int MAX_MAPS = 12;
    private static final int MAX_VALUES = 50;
    private static final int MAX_LOOKBACKS = 125;

    private final String parameter;
    private final List<String> values;

    /** The rule at each value. */
    private final List<String> names;

    private final int[] lookbacks;

    /** By value and then by lookback; NaN where the rule does not admit the lookback, or has no Sharpe ratio. */
    private final double[][] scores;

    private final Strategy best;
    private final int bestRow;
    private final int bestColumn;

    /** Takes where each rule's strategies start, and then where the last one's end. */
    private ParameterMap(SweptParameter swept, List<Strategy> strategies, int[] starts, double[] sharpe) {
        parameter = swept.name();
        values = swept.labels();
        List<Integer> rules = List.copyOf(swept.rules().values());
        names = rules.stream()
                .map(rule -> strategies.get(starts[rule]).rule().text())
                .toList();
        lookbacks = rules.stream()
                .flatMapToInt(rule -> IntStream.range(starts[rule], starts[rule + 1]))
                .map(at -> strategies.get(at).lookback())
                .distinct()
                .sorted()
                .toArray();
        scores = new double[rules.size()][lookbacks.length];
        int top = -1;
        int topRow = 0;
        for (int row = 0; row < scores.length; row++) {
            Arrays.fill(scores[row], Double.NaN);
            for (int at = starts[rules.get(row)]; at < starts[rules.get(row) + 1]; at++) {
                scores[row][Arrays.binarySearch(lookbacks, strategies.get(at).lookback())] = sharpe[at];
                if (Double.isFinite(sharpe[at]) && (top < 0 || sharpe[at] > sharpe[top])) {
                    top = at;
                    topRow = row;
                }
            }
        }
        best = strategies.get(top);
        bestRow = topRow;
        bestColumn = Arrays.binarySearch(lookbacks, best.lookback());
    }

    /** A map for each swept parameter. */
    static List<JsonObject> of(Study study, double[] sharpe, List<String> keyed, List<String> omissions) {
        List<Strategy> strategies = study.strategies();
        int[] starts = new int[study.rules().size() + 1];
        double[] best = new double[study.rules().size()];
        Arrays.fill(best, Double.NEGATIVE_INFINITY);
        for (int at = 0, rule = 0; at < sharpe.length; at++) {
            rule += strategies
                            .get(at)
                            .rule()
                            .text()
                            .equals(study.rules().get(rule).text())
                    ? 0
                    : 1;
            starts[rule + 1] = at + 1;
            best[rule] = sharpe[at] > best[rule] ? sharpe[at] : best[rule];
        }
        List<SweptParameter> swept = SweptParameter.find(study.rules(), best);
        if (swept.size() > MAX_MAPS) {
            omissions.add("There are maps of " + MAX_MAPS + " of " + swept.size()
                    + " swept parameters, those of the best rules.");
        }
        return swept.stream()
                .limit(MAX_MAPS)
                .map(one -> new ParameterMap(one, strategies, starts, sharpe).json(keyed, omissions))
                .toList();
    }

    private JsonObject json(List<String> keyed, List<String> omissions) {
        int[] rows = evenly(values.size(), MAX_VALUES, bestRow);
        int[] columns = evenly(lookbacks.length, MAX_LOOKBACKS, bestColumn);
        if (rows.length < values.size() || columns.length < lookbacks.length) {
            omissions.add("The map of " + parameter + " shows " + rows.length + " of " + values.size() + " values and "
                    + columns.length + " of " + lookbacks.length
                    + " lookbacks, evenly spaced through its best cell. The neighbours beside it are the true ones.");
        }
        return Json.object(
                "parameter", parameter,
                "best", StudyReport.shorten(best.text(), 300),
                "reading", reading(),
                "keys",
                        Arrays.stream(rows)
                                .mapToObj(row -> keyed.indexOf(names.get(row)))
                                .toList(),
                "whole", part(rows, columns),
                "near", part(around(bestRow, values.size()), around(bestColumn, lookbacks.length)));
    }

    /** At most so many of the indices, one of them the one to keep. */
    private static int[] evenly(int count, int most, int kept) {
        int step = (count + most - 1) / most;
        return IntStream.iterate(kept % step, at -> at < count, at -> at + step).toArray();
    }

    private static int[] around(int index, int count) {
        return IntStream.rangeClosed(Math.max(0, index - 1), Math.min(count - 1, index + 1))
                .toArray();
    }

    private JsonObject part(int[] rows, int[] columns) {
        return Json.object(
                "values", Arrays.stream(rows).mapToObj(values::get).toList(),
                "lookbacks",
                        Arrays.stream(columns)
                                .mapToObj(column -> lookbacks[column])
                                .toList(),
                "scores",
                        Arrays.stream(rows)
                                .mapToObj(row -> Arrays.stream(columns)
                                        .mapToObj(column -> (float) scores[row][column])
                                        .toList())
                                .toList(),
                "row", Arrays.binarySearch(rows, bestRow),
                "column", Arrays.binarySearch(columns, bestColumn));
    }

    private String reading() {
        DoubleSummaryStatistics near = new DoubleSummaryStatistics();
        for (int row : around(bestRow, values.size())) {
            for (int column : around(bestColumn, lookbacks.length)) {
                if ((row != bestRow || column != bestColumn) && Double.isFinite(scores[row][column])) {
                    near.accept(scores[row][column]);
                }
            }
        }
        double median = Distribution.of(Arrays.stream(scores)
                        .flatMapToDouble(Arrays::stream)
                        .filter(Double::isFinite)
                        .toArray())
                .median();
        boolean atEdge = bestRow == values.size() - 1 || (lookbacks.length > 1 && bestColumn == lookbacks.length - 1);
        return "The best cell scores " + fixed(scores[bestRow][bestColumn], 2) + " and the median one "
                + fixed(median, 2) + "."
                + (near.getCount() == 0
                        ? ""
                        : " Around the best, " + Words.count(near.getCount(), "neighbour")
                                + (near.getCount() == 1 ? " scores " : " average ") + fixed(near.getAverage(), 2)
                                + (near.getCount() == 1
                                        ? "."
                                        : ", from " + fixed(near.getMin(), 2) + " to " + fixed(near.getMax(), 2) + "."))
                + (atEdge ? " It lies at the end of the sweep, so a wider one may find a better cell." : "");
    }
}
