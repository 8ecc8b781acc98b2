package org.trendsweep.batch.internal.study;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.JobKind;
import org.trendsweep.batch.internal.portfolio.PortfolioCalendar;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.SnoopResult;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.portfolio.FixedLookbackPortfolios;
import org.trendsweep.sweep.internal.portfolio.FixedPointSums;
import org.trendsweep.sweep.internal.snoop.Snoop;
import org.trendsweep.sweep.internal.stats.Moments;
import org.trendsweep.sweep.internal.walk.PortfolioChoices;

/**
 * The grid of the portfolio: each strategy applied to all assets at once. It holds their in-sample Sharpe ratios and, where the
 * job asks for them, the portfolio's choices of lookback and its snooping tests.
 */
public final class PortfolioGrid implements Serializable {
    private static final long serialVersionUID = 1;

    private final int bars;
    private final double holdSharpe;
    private final InSample inSample;

    /** Each strategy's, of its excess returns, a year. */
    private final double[] volatility;

    /** Null unless the portfolio chooses. */
    private final @Nullable PortfolioChoices choices;

    /** Not sent to Spark's executors, since the driver writes its table. */
    private final transient @Nullable SnoopResult snoop;

    private PortfolioGrid(JobSpec spec, PortfolioCalendar calendar, FixedLookbackPortfolios portfolios, Engine engine) {
        Study study = spec.study();
        bars = portfolios.bars();
        double periodsPerYear = calendar.barsAYear(bars, portfolios.slot(-1), portfolios.slot(bars - 1))
                .forRatios();
        holdSharpe = sharpe(portfolios.hold(), 0, bars, periodsPerYear);
        int count = portfolios.strategies();
        inSample = new InSample(new double[count], new double[count], new double[count]);
        volatility = new double[count];
        engine.forEach(count, row -> {
            double[] returns = portfolios.returns(row);
            Moments whole = Moments.of(returns, 0, bars);
            volatility[row] = whole.stdev() * Math.sqrt(periodsPerYear);
            inSample.sharpe()[row] = whole.sharpe() * Math.sqrt(periodsPerYear);
            inSample.firstHalf()[row] = sharpe(returns, 0, bars / 2, periodsPerYear);
            inSample.secondHalf()[row] = sharpe(returns, bars / 2, bars, periodsPerYear);
        });
        choices =
                spec.portfolioChooses() ? new PortfolioChoices(study, portfolios, calendar.frequency(), engine) : null;
        // With too few bars to test, a snoop job is refused by Snoop.run. Other jobs skip the tests, and warn.
        snoop = spec.snoop() == null || (spec.kind() != JobKind.SNOOP && bars < Snoop.MIN_BARS)
                ? null
                : Snoop.run(study, portfolios, periodsPerYear, spec.snoop(), engine);
    }

    private PortfolioGrid(int bars, double holdSharpe, InSample inSample, double[] volatility) {
        this.volatility = volatility;
        this.bars = bars;
        this.holdSharpe = holdSharpe;
        this.inSample = inSample;
        choices = null;
        snoop = null;
    }

    /** Joins the grid of one block of strategies to that of the next. Blocks have no choices and no tests. */
    public PortfolioGrid followedBy(PortfolioGrid next) {
        return new PortfolioGrid(
                bars,
                holdSharpe,
                new InSample(
                        joined(inSample.sharpe(), next.inSample.sharpe()),
                        joined(inSample.firstHalf(), next.inSample.firstHalf()),
                        joined(inSample.secondHalf(), next.inSample.secondHalf())),
                joined(volatility, next.volatility));
    }

    private static double[] joined(double[] first, double[] second) {
        return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }

    private static double sharpe(double[] returns, int from, int to, double periodsPerYear) {
        return to - from < 2 ? Double.NaN : Moments.of(returns, from, to).sharpe() * Math.sqrt(periodsPerYear);
    }

    /** Measures the pooled sums, which cannot be used again. Empty if no asset was pooled; the study pass then says why. */
    public static Optional<PortfolioGrid> of(JobSpec spec, PanelSurvey survey, FixedPointSums sums, Engine engine) {
        FixedLookbackPortfolios portfolios = new FixedLookbackPortfolios(spec.study(), sums, engine);
        return portfolios.bars() == 0
                ? Optional.empty()
                : Optional.of(new PortfolioGrid(spec, survey.calendar(), portfolios, engine));
    }

    public int bars() {
        return bars;
    }

    public double holdSharpe() {
        return holdSharpe;
    }

    /** Each strategy's Sharpe ratio, annualised and in sample. */
    public double[] sharpe() {
        return inSample.sharpe().clone();
    }

    public double volatility(int strategy) {
        return volatility[strategy];
    }

    public InSample inSample() {
        return inSample;
    }

    Optional<PortfolioChoices> choices() {
        return Optional.ofNullable(choices);
    }

    /** Empty without the snooping tests. */
    public Optional<SnoopResult> snoop() {
        return Optional.ofNullable(snoop);
    }
}
