package org.trendsweep.sweep.anatomy;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trendsweep.kernel.internal.dense.Scaling;
import org.trendsweep.kernel.internal.filter.Levels;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Position;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.model.Forecast;
import org.trendsweep.sweep.internal.model.Ledger;
import org.trendsweep.sweep.internal.model.TradingModel;
import org.trendsweep.sweep.internal.rule.Filters;
import org.trendsweep.sweep.internal.stats.Moments;

/**
 * How to follow one strategy bar by bar.
 *
 * @param strategy the strategy; its indicator is shown with normalised weights
 * @param zscore the trailing window over which the indicator is standardised, the latest bar included, or 0
 * @param bet how an indicator becomes a position
 * @param neutral an indicator smaller than this in size gives no position
 * @param cost of a change of position, per unit
 * @param delay extra bars before a signal is traded
 */
public record Trace(Strategy strategy, int zscore, Bet bet, double neutral, double cost, int delay) {
    /** How an indicator becomes a position. */
    public enum Bet {
        /** 1 on Buy, else 0. */
        LONG,
        /** 1 on Buy, else -1. */
        SIGN,
        /** The indicator itself. */
        SCORE
    }

    /**
     * One bar.
     *
     * @param bar its index in the series
     * @param indicator at its close
     * @param position held over it, from an earlier close's indicator
     * @param strategyReturn the total return after costs
     */
    public record Step(int bar, double indicator, double position, double strategyReturn) {}

    /** Checks the values. */
    public Trace {
        if (zscore < 0 || zscore == 1) {
            throw new BadInputException(mention("zscore") + " needs a window of at least 2 bars");
        } else if (!(neutral >= 0) || delay < 0 || !(cost >= 0 && cost < 1)) {
            throw new BadInputException(mention("neutral") + ", " + mention("delay") + " and " + mention("cost")
                    + " cannot be negative, and " + mention("cost") + " must be below 1");
        } else if (Filters.of(strategy.rule()).act() && (zscore > 0 || neutral > 0 || bet == Bet.SCORE)) {
            throw new BadInputException(
                    "the filters of " + strategy.text() + " act on Buy and Sell signals, so they do not go with "
                            + mention("zscore") + ", " + mention("neutral") + " or a bet of the score");
        }
    }

    /** Every bar that has a position, from {@code firstBar} on. The path starts in cash. */
    public List<Step> steps(Series series, int firstBar) {
        return steps(series, firstBar, Study.builder().build());
    }

    /**
     * The same, with positions held and traded as a study does it. Only these of the study's options count: {@link Study#position},
     * {@link Study#cap}, {@link Study#buffer}, {@link Study#execute}, {@link Study#borrowCost}, {@link Study#targetVol},
     * {@link Study#volBars} and {@link Study#maxLeverage}. A scaled position can be short if the bet is {@link Bet#SIGN}.
     */
    public List<Step> steps(Series series, int firstBar, Study sizing) {
        int history = strategy.rule().history(strategy.lookback());
        long earliest = Math.max(firstBar, (long) history + Math.max(zscore - 1, 0) + 1 + delay);
        if (earliest >= series.size()) {
            throw new BadInputException("too few bars: " + series.name() + " has " + series.size()
                    + ", but the first position needs " + (earliest + 1));
        }
        int first = (int) earliest;

        double[] raw = indicator(series, history);
        double[] values = zscore == 0 ? raw : standardised(raw, history);
        int firstClose = first - 1 - delay;
        double[] bets = new double[series.size() - first];
        if (sizing.position() == Position.SCALED) {
            scale(raw, series, firstClose, sizing, bets);
        } else {
            FilterSteps filters = new FilterSteps(strategy);
            for (int step = 0, close = firstClose; step < bets.length; step++, close++) {
                bets[step] = filters.act()
                        ? Math.max(sell(), filters.next(raw[close], series.price(close)))
                        : betOn(values[close]);
            }
        }
        Ledger ledger = new TradingModel(sizing, series, first, delay, cost).ledger(Forecast.of(bets), 0);
        List<Step> steps = new ArrayList<>();
        for (int step = 0, bar = first; step < bets.length; step++, bar++) {
            // Adding zero turns a short bet of no size from -0.0 into 0.0.
            steps.add(new Step(
                    bar,
                    values[bar],
                    ledger.positions().at(step) + 0.0,
                    ledger.excessReturn(step) + series.riskFree(bar)));
        }
        return steps;
    }

    private void scale(double[] indicators, Series series, int firstClose, Study study, double[] bets) {
        if (Filters.of(strategy.rule()).act() || zscore > 0 || neutral > 0 || bet == Bet.SCORE) {
            throw new BadInputException(
                    mention("position") + " scaled takes the indicator as it is, so it does not go with filters, "
                            + mention("zscore") + ", " + mention("neutral") + " or a bet of the score");
        }
        double[] weights = strategy.normalisedWeights();
        double norm = Arrays.stream(weights).map(Math::abs).sum();
        double gain = Scaling.gain(weights);
        Levels levels = new Levels(levels(series), strategy.rule().logarithmic(), firstClose);
        Scaling scaling = TradingModel.scaling(study, series, levels, bets.length, sell());
        for (int step = 0; step < bets.length; step++) {
            bets[step] = scaling.forecast(step, indicators[firstClose + step] / norm, gain);
        }
    }

    private double betOn(double value) {
        return Math.abs(value) < neutral ? 0 : bet == Bet.SCORE ? value : value > 0 ? 1 : sell();
    }

    private double sell() {
        return bet == Bet.SIGN ? -1 : 0;
    }

    private double[] levels(Series series) {
        return strategy.rule().logarithmic()
                ? Arrays.stream(series.prices()).map(Math::log).toArray()
                : series.prices();
    }

    /** Values inside the dead band become zero, as a study takes them. */
    private double[] indicator(Series series, int history) {
        boolean logarithmic = strategy.rule().logarithmic();
        double[] levels = levels(series);
        double[] weights = strategy.normalisedWeights();
        double norm = Arrays.stream(weights).map(Math::abs).sum();
        double[] values = new double[levels.length];
        for (int bar = history; bar < values.length; bar++) {
            double sum = 0;
            for (int lag = 0; lag < Math.min(weights.length, bar); lag++) {
                sum += weights[lag] * (levels[bar - lag] - levels[bar - lag - 1]);
            }
            values[bar] = Math.abs(sum) > norm * Levels.DEAD_BAND * (logarithmic ? 1 : levels[bar]) ? sum : 0;
        }
        return values;
    }

    private double[] standardised(double[] raw, int history) {
        double[] scores = new double[raw.length];
        for (int bar = history + zscore - 1; bar < raw.length; bar++) {
            Moments window = Moments.of(raw, bar + 1 - zscore, bar + 1);
            scores[bar] =
                    window.stdev() > 1e-12 * Math.abs(window.mean()) ? (raw[bar] - window.mean()) / window.stdev() : 0;
        }
        return scores;
    }
}
