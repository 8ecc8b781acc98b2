package org.trendsweep.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.trendsweep.io.internal.rows.NumberTable;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Rule;
import org.trendsweep.sweep.Rules;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.internal.rule.Fit;
import org.trendsweep.sweep.internal.rule.GivenWeights;
import org.trendsweep.sweep.internal.rule.Lookbacks;
import org.trendsweep.sweep.internal.rule.RuleParser;

/** Reads rule texts that may name files of weights: a column for each candidate and a row for each lag, the latest first. */
public final class RuleFiles {
    private static final RuleParser PARSER = new RuleParser(RuleFiles::read);

    private RuleFiles() {}

    /** As {@link Rules#parse}, but also takes {@code file:PATH} and {@code log-file:PATH}. */
    public static List<Rule> rules(String texts) {
        return PARSER.rules(texts);
    }

    /** As {@link Strategy#parse}, but also takes files. */
    public static Strategy strategy(String text) {
        return PARSER.strategy(text);
    }

    /** Several of those, with commas between. */
    public static List<Strategy> strategies(String texts) {
        return PARSER.strategies(texts);
    }

    static Rule read(String path, boolean logarithmic) {
        NumberTable table = NumberTable.read(path);
        int lags = table.names().stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList()
                .indexOf("lag");
        double[] numbers = lags < 0 ? new double[0] : table.column(lags);
        for (int row = 0; row < numbers.length; row++) {
            if (numbers[row] != row + 1) {
                throw table.bad(row, lags, "lags must run 1, 2, 3, ..., where 1 is the latest change");
            }
        }
        List<double[]> candidates = new ArrayList<>();
        for (int column : IntStream.range(0, table.names().size())
                .filter(at -> at != lags)
                .toArray()) {
            double[] weights = table.column(column);
            int length = weights.length;
            while (length > 0 && Double.isNaN(weights[length - 1])) {
                length--;
            }
            for (int row = 0; row < length; row++) {
                if (Double.isNaN(weights[row])) {
                    throw table.bad(
                            row, column, "a weight is missing before the column's end; write 0 if there is none");
                }
            }
            candidates.add(Arrays.copyOf(weights, length));
        }
        if (candidates.isEmpty() || table.rows() > Lookbacks.MAX) {
            throw new BadInputException(
                    path + ": a weights file needs a column of weights, and at most " + Lookbacks.MAX + " rows");
        }
        return new GivenWeights(
                (logarithmic ? "log-file:" : "file:") + path,
                candidates,
                logarithmic,
                table.names().stream().flatMap(name -> Fit.parse(name).stream()).toList());
    }
}
