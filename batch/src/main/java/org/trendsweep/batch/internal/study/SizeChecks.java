package org.trendsweep.batch.internal.study;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.Optional;
import org.trendsweep.batch.internal.text.Figures;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.sweep.Position;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.model.TradingModel;
import org.trendsweep.sweep.internal.model.Volatility;
import org.trendsweep.sweep.internal.stats.Moments;

/**
 * Finds the assets on which sizing by volatility fails. A peg, a deposit or a price that was filled forward hardly moves, so it
 * gets a leverage at which its costs, its interest or its next real move outweigh all other assets.
 */
final class SizeChecks {
    /** A yearly volatility below that of any traded market. Two-year notes have come down to 0.25%. */
    private static final double LEAST_VOLATILITY = 0.0015;

    /** A deposit is an asset with less than this volatility, whose steady gains give at least this Sharpe ratio. */
    private static final double DEPOSIT_VOLATILITY = 0.02;

    private static final double DEPOSIT_SHARPE = 2.5;

    /** The standard errors by which those gains must stand out, so that a bond's good year does not count. */
    private static final double DEPOSIT_ERRORS = 5;

    /** An unchanged price for this many times {@code volBars} cuts the estimated variance to a quarter, and doubles the size. */
    private static final double DOUBLING = Math.log(4);

    private static final int LEAST_STANDSTILL = 10;

    /** No warning is needed if the user has limited the leverage to this or less. */
    private static final double MODEST_LIMIT = 10;

    private final Study study;
    private final Series series;
    final TradingModel model;

    /** The bars that the volatility comes from. */
    private final Series source;

    private final int bars;

    /** The scored bars that have no volatility to size or scale by. */
    private final int unsized;

    private final int firstBar;
    private final int peak;

    /** Takes a study that has sizes or scaled forecasts, and a series with scored bars. */
    SizeChecks(Study study, Series series) {
        this.study = study;
        this.series = series;
        source = series.finer().orElse(series);
        model = TradingModel.of(study, series);
        bars = Sample.scoredBars(study, series);
        firstBar = series.size() - bars;
        int highest = 0;
        for (int bar = 1; model.target().isSized() && bar < bars; bar++) {
            highest = model.target().size(bar) > model.target().size(highest) ? bar : highest;
        }
        peak = highest;
        double[] scales = model.target().isSized()
                ? model.target().sizes(bars)
                : Volatility.inverse(study, series, firstBar - 1 - study.delay(), bars);
        int zeros = 0;
        for (int bar = 0; bar < bars; bar++) {
            zeros += scales[bar] == 0 ? 1 : 0;
        }
        unsized = zeros;
    }

    private double largest() {
        return model.target().size(peak);
    }

    /** The largest position that any strategy could have held. */
    double mostLeverage() {
        return unsized == bars ? 0 : largest() * (study.position() == Position.SCALED ? study.cap() : 1);
    }

    void warn(Warnings warnings) {

        if (2 * unsized > bars) {
            warnings.warn(
                    Concern.UNSIZED,
                    "it has no size, and so no position, on " + (unsized == bars ? "any" : unsized) + " of its "
                            + bars
                            + " scored bars. Sizes start once the price has moved and " + mention("volBars")
                            + " returns have been seen, here "
                            + Volatility.volBars(study, source.frequency()) + " of its " + (source.size() - 1));
        }
        if (model.target().isSized() && largest() > 0 && study.maxLeverage() > MODEST_LIMIT) {
            standstill()
                    .or(this::deposit)
                    .or(this::peg)
                    .ifPresent(cause -> warnings.warn(
                            Concern.QUIET,
                            cause + ", and its leverage reaches " + Figures.fixed(largest(), largest() < 100 ? 1 : 0)
                                    + " on " + series.date(firstBar + peak)
                                    + ". That can decide the whole result: leave it out, or limit the size with "
                                    + mention("maxLeverage")));
        }
    }

    private double leastVolatility() {
        return study.targetVol().orElseThrow() / largest();
    }

    private Optional<String> peg() {
        return leastVolatility() < LEAST_VOLATILITY
                ? Optional.of("its volatility falls to " + Figures.percent(leastVolatility(), 3) + " a year")
                : Optional.empty();
    }

    private Optional<String> deposit() {
        if (leastVolatility() >= DEPOSIT_VOLATILITY) {
            return Optional.empty();
        }
        double[] returns = model.holdReturns();
        Moments held = Moments.of(returns, 0, returns.length);
        double perBar = Math.abs(held.mean()) / held.stdev();
        return perBar * Math.sqrt(series.frequency().periodsPerYear()) > DEPOSIT_SHARPE
                        && perBar * Math.sqrt(returns.length) > DEPOSIT_ERRORS
                ? Optional.of("its excess returns are as steady as a deposit's")
                : Optional.empty();
    }

    /** Describes the longest run of unchanged prices that ends in the scored period, if it is long enough to double the size. */
    private Optional<String> standstill() {
        int from = source.barsBefore(series.time(firstBar - 1 - study.delay()));
        int longest = 0;
        int end = 0;
        for (int bar = 1, run = 0; bar < source.size(); bar++) {
            run = source.price(bar) == source.price(bar - 1) ? run + 1 : 0;
            if (run > longest && bar >= from) {
                longest = run;
                end = bar;
            }
        }
        return longest >= Math.max(LEAST_STANDSTILL, DOUBLING * Volatility.volBars(study, source.frequency()))
                ? Optional.of("its price stands still for " + longest + " bars up to " + source.date(end))
                : Optional.empty();
    }
}
