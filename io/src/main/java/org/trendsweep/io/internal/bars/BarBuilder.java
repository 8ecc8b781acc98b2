package org.trendsweep.io.internal.bars;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import org.trendsweep.io.InputOption;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.cell.Field;
import org.trendsweep.io.internal.column.AssetColumns;
import org.trendsweep.io.internal.rows.Periods;
import org.trendsweep.io.internal.rows.SortedRows;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.internal.support.Times;

/** Makes bars from an asset's rows: a price index from returns, total returns from dividends, and returns over gaps. */
public final class BarBuilder {
    /** The share of its value that a price index keeps after a total loss, since a price must be above zero. */
    static final double REMNANT = 1e-12;

    private final SortedRows sorted;
    private final int[] rows;
    private final long[] times;
    private final Frequency frequency;

    /** Takes the rows with a value, and their times. */
    public BarBuilder(SortedRows sorted, int[] rows, long[] times, Frequency frequency) {
        this.sorted = sorted;
        this.rows = rows;
        this.times = times;
        this.frequency = frequency;
    }

    /**
     * Builds the bars.
     *
     * @param ownRiskFree whether to use the table's own column of risk-free returns
     * @param byCalendar whether an interest rate that is read as an asset accrues by elapsed time, and not by the bar
     */
    public Bars build(boolean ownRiskFree, boolean byCalendar) {
        Bars bars = switch (sorted.columns.kind()) {
            case PRICE -> fromPrices();
            case RETURN -> fromReturns();
            case YIELD -> fromYields(byCalendar);
        };
        double[] rates = sorted.field(Field.RISK_FREE);
        if (rates != null
                && ownRiskFree
                && !sorted.columns.conventions().contains(AssetColumns.Convention.RISK_FREE_IS_YIELD)) {
            bars.riskFree = riskFree(rates, bars.times.length - rows.length);
        }
        return bars;
    }

    private Bars fromPrices() {
        Futures futures = new Futures(sorted, rows);
        double[] prices = Futures.areBackAdjusted(sorted)
                ? futures.fromBackAdjusted()
                : futures.acrossRolls(ListedSplits.apply(sorted, rows, positivePrices()));
        Bars bars = new Bars(times, prices, frequency);
        double[] totals = sorted.field(Field.TOTAL_RETURN);
        double[] dividends = sorted.field(Field.DIVIDEND);
        bars.totals =
                totals != null ? totals(totals, prices) : dividends != null ? withDividends(dividends, prices) : null;
        return bars;
    }

    private double[] positivePrices() {
        double[] values = sorted.values();
        boolean signed = sorted.columns.conventions().contains(AssetColumns.Convention.SIGNED_PRICE);
        // Most often every value is a price as it stands, and a copy would only fill the heap.
        double[] prices = rows.length == values.length && !signed ? values : new double[rows.length];
        for (int bar = 0; bar < prices.length; bar++) {
            prices[bar] = signed ? Math.abs(values[rows[bar]]) : values[rows[bar]];
            if (prices[bar] <= 0) {
                throw sorted.bad(
                        rows[bar],
                        Field.VALUE,
                        "the price " + prices[bar] + " on " + Times.format(times[bar], frequency)
                                + " is zero or less; mend or empty the cell, start after it with "
                                + mention(InputOption.FROM) + ", end before it with " + mention(InputOption.TO)
                                + ", or give " + mention(InputOption.VALUES)
                                + " returns if these are returns. Back-adjusted futures prices keep only the changes,"
                                + " so their returns also need the traded price, in a column 'unadjusted close'");
            }
        }
        return prices;
    }

    private double[] totals(double[] given, double[] prices) {
        double[] totals = new double[prices.length];
        int lacking = 0;
        for (int bar = 1; bar < totals.length; bar++) {
            for (int row = rows[bar - 1] + 1; row <= rows[bar]; row++) {
                totals[bar] = Bars.compound(totals[bar], checked(row, Field.TOTAL_RETURN, given[row]));
            }
            if (Double.isNaN(totals[bar])) {
                totals[bar] = prices[bar] / prices[bar - 1] - 1;
                lacking++;
            }
        }
        if (lacking > 0) {
            sorted.warnings.warn(
                    Concern.FILLED,
                    sorted.label(Field.TOTAL_RETURN) + " is missing for " + Words.count(lacking, "bar")
                            + ", where the change of price stands in");
        }
        return totals;
    }

    private double[] withDividends(double[] dividends, double[] prices) {
        double[] totals = new double[prices.length];
        double yearly = 0;
        int lacking = 0;
        for (int bar = 1; bar < totals.length; bar++) {
            lacking += Double.isNaN(dividends[rows[bar]]) ? 1 : 0;
            yearly = Double.isNaN(dividends[rows[bar]]) ? yearly : dividends[rows[bar]];
            totals[bar] = (prices[bar]
                                    + yearly
                                            * Periods.between(times[bar - 1], times[bar], frequency)
                                            / frequency.periodsPerYear())
                            / prices[bar - 1]
                    - 1;
        }
        if (lacking > 0) {
            sorted.warnings.warn(
                    Concern.FILLED,
                    "the dividend is missing for " + Words.count(lacking, "bar")
                            + ", where the last known one stands in");
        }
        return totals;
    }

    private double checked(int row, Field field, double value) {
        if (value < -1) {
            throw sorted.bad(
                    row,
                    field,
                    "the return " + value + " loses more than everything; if the returns are in percent, give "
                            + mention(InputOption.UNITS) + " percent");
        }
        return value;
    }

    private Bars fromReturns() {
        long[] withBase = new long[rows.length + 1];
        withBase[0] = Periods.before(times[0], frequency);
        System.arraycopy(times, 0, withBase, 1, times.length);
        double[] priceReturns = sorted.field(Field.PRICE_RETURN);
        double[] index = new double[withBase.length];
        double[] totals = new double[withBase.length];
        index[0] = 100;
        for (int bar = 1; bar < index.length; bar++) {
            int row = rows[bar - 1];
            totals[bar] = checked(row, Field.VALUE, sorted.values()[row]);
            double change = priceReturns == null || Double.isNaN(priceReturns[row])
                    ? totals[bar]
                    : checked(row, Field.PRICE_RETURN, priceReturns[row]);
            index[bar] = index[bar - 1] * Math.max(1 + change, REMNANT);
        }
        Bars bars = new Bars(withBase, index, frequency);
        bars.totals = totals;
        return bars;
    }

    private Bars fromYields(boolean byCalendar) {
        sorted.warnings.warn(
                Concern.COLUMNS,
                "this is an interest rate, read as a deposit that earns it; to use it as the risk-free rate, pass the file to "
                        + mention(InputOption.RISK_FREE));
        double[] index = new double[rows.length];
        index[0] = 100;
        for (int bar = 1; bar < index.length; bar++) {
            index[bar] = index[bar - 1]
                    * (1
                            + Periods.earned(
                                    sorted.values()[rows[bar - 1]], times[bar - 1], times[bar], frequency, byCalendar));
        }
        return new Bars(times, index, frequency);
    }

    /**
     * Each bar's risk-free return, compounded over any rows in which the asset has no value. {@code base} is 1 if a
     * base bar was added before the first row, and otherwise 0.
     */
    private double[] riskFree(double[] rates, int base) {
        double[] riskFree = new double[rows.length + base];
        double known = 0;
        int lacking = 0;
        for (int bar = 0; bar < rows.length; bar++) {
            for (int row = bar == 0 ? rows[0] : rows[bar - 1] + 1; row < rows[bar]; row++) {
                riskFree[base + bar] = Bars.compound(
                        riskFree[base + bar],
                        Double.isNaN(rates[row])
                                ? Periods.isRestDay(sorted.times[row], frequency) ? 0 : known
                                : rates[row]);
            }
            lacking += Double.isNaN(rates[rows[bar]]) && base + bar > 0 ? 1 : 0;
            known = Double.isNaN(rates[rows[bar]]) ? known : checked(rows[bar], Field.RISK_FREE, rates[rows[bar]]);
            riskFree[base + bar] = Bars.compound(riskFree[base + bar], known);
        }
        if (lacking > 0) {
            sorted.warnings.warn(
                    Concern.FILLED,
                    sorted.label(Field.RISK_FREE) + " is missing for " + Words.count(lacking, "bar")
                            + ", where the last known rate stands in, or 0 before the first");
        }
        return riskFree;
    }
}
