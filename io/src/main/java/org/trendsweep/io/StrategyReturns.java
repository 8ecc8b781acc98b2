package org.trendsweep.io;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.column.Column;
import org.trendsweep.io.internal.rows.NumberTable;
import org.trendsweep.sweep.BadInputException;

/** A strategy's and its market's returns, oldest first. A file without dates is taken in its own order. */
public final class StrategyReturns {
    private static final Pattern STRATEGY = Pattern.compile("(?i)(strategy|strat|fund|portfolio)\\W?_?(returns?|ret)?");
    private static final Pattern MARKET = Pattern.compile("(?i)(market|mkt|benchmark|index)\\W?_?(returns?|ret)?");
    private static final Pattern RISK_FREE = Pattern.compile("(?i)risk.?free|rf");

    private final double[] strategy;
    private final double[] market;
    private final double[] riskFree;

    private StrategyReturns(
            NumberTable table, @Nullable String strategyColumn, @Nullable String marketColumn, InputOptions options) {
        int marketAt = column(table, marketColumn, MARKET, "market");
        int strategyAt = column(table, strategyColumn, STRATEGY, "strategy");
        int[] order = table.dateOrder(options);
        double[] given = table.column(marketAt);
        for (int row : order) {
            if (Double.isNaN(given[row]) && row != order[0]) {
                throw table.bad(row, marketAt, "the market return is missing, which would shift every lag");
            }
        }
        int[] rows =
                Arrays.stream(order).filter(row -> !Double.isNaN(given[row])).toArray();
        double divisor = options.get(InputOption.UNITS)
                        .map(units -> units.startsWith("percent"))
                        .orElseGet(() -> Arrays.stream(given).anyMatch(value -> value < -1))
                ? 100
                : 1;
        IntFunction<double[]> returns = column -> pick(
                table.returns(
                        column, divisor, Column.Content.ofReturns(table.names().get(column), options)),
                rows);
        market = returns.apply(marketAt);
        strategy = returns.apply(strategyAt);
        riskFree =
                find(table, RISK_FREE).stream().mapToObj(returns).findFirst().orElseGet(() -> new double[rows.length]);
        Arrays.setAll(riskFree, row -> Double.isNaN(riskFree[row]) ? 0 : riskFree[row]);
    }

    /**
     * Reads the output of {@code trace}, or any table with both returns. A column that is not named is found by its usual
     * names. Of the options, {@link InputOption#UNITS} and {@link InputOption#DATE_ORDER} apply.
     */
    public static StrategyReturns read(
            Path file, @Nullable String strategyColumn, @Nullable String marketColumn, InputOptions options) {
        return new StrategyReturns(NumberTable.read(file.toString()), strategyColumn, marketColumn, options);
    }

    /** The same from a table in memory. Any dates must be in its first column. */
    public static StrategyReturns of(
            DataTable table, @Nullable String strategyColumn, @Nullable String marketColumn, InputOptions options) {
        return new StrategyReturns(NumberTable.of(table), strategyColumn, marketColumn, options);
    }

    /** The strategy's returns as decimals, with NaN where it has none. */
    public double[] strategy() {
        return strategy.clone();
    }

    /** The market's returns as decimals. */
    public double[] market() {
        return market.clone();
    }

    /** The risk-free returns as decimals, or zeros. */
    public double[] riskFree() {
        return riskFree.clone();
    }

    private static OptionalInt find(NumberTable table, Pattern name) {
        return IntStream.range(0, table.names().size())
                .filter(at -> name.matcher(table.names().get(at)).matches())
                .findFirst();
    }

    private static int column(NumberTable table, @Nullable String given, Pattern usual, String what) {
        return find(table, given == null ? usual : Pattern.compile(Pattern.quote(given), Pattern.CASE_INSENSITIVE))
                .orElseThrow(() -> new BadInputException(table.source() + ": no column is called "
                        + Words.quote(given == null ? what + "_return" : given) + "; give " + mention(what + "Column")
                        + " with one of " + Words.list(table.names(), 12)));
    }

    private static double[] pick(double[] values, int[] rows) {
        return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
    }
}
