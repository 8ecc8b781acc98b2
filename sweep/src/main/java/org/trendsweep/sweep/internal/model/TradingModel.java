package org.trendsweep.sweep.internal.model;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.Arrays;
import org.trendsweep.kernel.internal.dense.Execution;
import org.trendsweep.kernel.internal.dense.Scaling;
import org.trendsweep.kernel.internal.filter.Levels;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Execute;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;

/** The stages from a forecast to its returns on one asset. Bar 0 is the first scored bar. */
public final class TradingModel {
    private final Target target;
    private final Execution execution;

    /** The model of a study, which also gives the first scored bar, the delay and the cost. */
    public static TradingModel of(Study study, Series series) {
        return new TradingModel(
                study,
                series,
                series.size() - Sample.scoredBars(study, series),
                study.delay(),
                study.cost(series.name()));
    }

    /** Takes the delay and the cost from the caller, and not from the study. {@code first} is the series' first scored bar. */
    public TradingModel(Study study, Series series, int first, int delay, double cost) {
        target = Target.of(study, series, first, delay);
        execution = execution(study, series, first, cost);
    }

    private TradingModel(Target target, Execution execution) {
        this.target = target;
        this.execution = execution;
    }

    /** This model for an asset of a ranked portfolio. */
    TradingModel ranked(Ranks ranks) {
        return new TradingModel(target.among(ranks.slots), execution);
    }

    /** The model of a path whose positions are known. Given those as its forecasts, it holds them as they are. */
    TradingModel unsized() {
        return new TradingModel(Target.EXACT, execution);
    }

    /**
     * The stage before this model for scaled positions: from indicators on these levels to the forecasts for so many bars.
     *
     * @param levels the series' prices or their logarithms, which also say at which close the first forecast is made
     * @param sell -1 if a forecast may be short, and otherwise 0
     */
    public static Scaling scaling(Study study, Series series, Levels levels, int bars, double sell) {
        return new Scaling(levels, Volatility.inverseOfBar(study, series, levels.firstSignal, bars), study.cap(), sell);
    }

    private static Execution execution(Study study, Series series, int first, double cost) {
        double[] premium = new double[series.size() - first];
        for (int bar = 0; bar < premium.length; bar++) {
            premium[bar] = series.totalReturn(first + bar) - series.riskFree(first + bar);
        }
        double borrowFee = study.borrowCost() / series.frequency().periodsPerYear();
        if (study.execute() == Execute.CLOSE) {
            return Execution.atClose(premium, cost, borrowFee);
        }
        requireOpens(series);
        double[] total = new double[premium.length];
        double[] fromOpen = new double[premium.length];
        for (int bar = 0; bar < premium.length; bar++) {
            double open = series.open(first + bar);
            total[bar] = series.totalReturn(first + bar);
            // A fall to nothing within rounding would leave the gap undefined.
            fromOpen[bar] = Double.isNaN(open) ? 0 : Math.max(series.price(first + bar) / open - 1, Math.nextUp(-1.0));
        }
        return Execution.atOpen(premium, cost, borrowFee, total, fromOpen);
    }

    static void requireOpens(Series series) {
        if (!series.hasOpens()) {
            throw new BadInputException(
                    series.name() + " has no opens, so it cannot trade at them; leave out " + mention("execute"));
        }
    }

    public Target target() {
        return target;
    }

    public Execution execution() {
        return execution;
    }

    /** The ledger of a path that starts in cash and follows the forecast from bar {@code first} to the last. */
    public Ledger ledger(Forecast forecast, int first) {
        return ledger(forecast, first, new double[execution.bars() - first]);
    }

    /** The same, with its positions in an array that a loop over many paths can reuse. */
    public Ledger ledger(Forecast forecast, int first, double[] positions) {
        int bars = execution.bars() - first;
        forecast.write(first, bars, positions);
        target.hold(first, bars, positions, 0);
        return new Ledger(execution, new Positions(positions, bars), first);
    }

    /** Writes that ledger's excess returns at the start of an array. */
    public void excessReturns(Forecast forecast, int first, double[] returns) {
        ledger(forecast, first, returns).excessReturns(returns);
    }

    /**
     * One bar of such a ledger, given the forecasts for the bar before and for this one. Before bar 0 the path is in cash. It
     * holds only without a buffer, which makes a position depend on all earlier forecasts.
     */
    public double pays(int bar, double forecastBefore, double forecast) {
        return execution.pays(bar, bar == 0 ? 0 : target.of(forecastBefore, bar - 1), target.of(forecast, bar));
    }

    /** The excess returns of a strategy that always says Buy. Unlike buy-and-hold it is buffered, and pays costs. */
    public double[] alwaysLongReturns() {
        double[] returns = new double[execution.bars()];
        Arrays.fill(returns, 1);
        excessReturns(Forecast.of(returns), 0, returns);
        return returns;
    }

    /** Buy-and-hold's excess returns. It is sized to the same volatility as positions are, but pays no costs. The array must not be changed. */
    public double[] holdReturns() {
        double[] sizes = target.wholeSizes;
        if (sizes == null) {
            return execution.premium();
        }
        double[] returns = new double[execution.bars()];
        for (int bar = 0; bar < returns.length; bar++) {
            returns[bar] = sizes[bar] * execution.premium()[bar];
        }
        return returns;
    }
}
