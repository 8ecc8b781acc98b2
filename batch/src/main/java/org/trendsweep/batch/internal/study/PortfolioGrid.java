package org.trendsweep.batch.internal.study;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.JobKind;
import org.trendsweep.batch.internal.portfolio.PortfolioCalendar;
import org.trendsweep.io.Asset;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.SnoopResult;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.portfolio.StrategyPool;
import org.trendsweep.sweep.internal.portfolio.StrategyPortfolios;
import org.trendsweep.sweep.internal.portfolio.StrategySums;
import org.trendsweep.sweep.internal.snoop.Snoop;
import org.trendsweep.sweep.internal.stats.Moments;
import org.trendsweep.sweep.internal.walk.PortfolioChoices;

/** What comes of looking at every strategy's portfolio, before the assets are studied one by one. */
public final class PortfolioGrid implements Serializable {
    private static final long serialVersionUID = 1;

    private final int bars;
    private final double holdSharpe;
    private final InSample inSample;

    /** Null unless the portfolio chooses. */
    private final @Nullable PortfolioChoices choices;

    /** It is written where it was made, so it need not travel. */
    private final transient @Nullable SnoopResult snoop;

    private PortfolioGrid(JobSpec spec, PortfolioCalendar calendar, StrategyPortfolios portfolios, Engine engine) {
        Study study = spec.study();
        bars = portfolios.bars();
        double periodsPerYear = calendar.barsAYear(bars, portfolios.slot(-1), portfolios.slot(bars - 1))
                .forRatios();
        holdSharpe = sharpe(portfolios.hold(), 0, bars, periodsPerYear);
        int count = study.strategies().size();
        inSample = new InSample(new double[count], new double[count], new double[count]);
        engine.forEach(count, row -> {
            double[] returns = portfolios.returns(row);
            inSample.sharpe()[row] = sharpe(returns, 0, bars, periodsPerYear);
            inSample.firstHalf()[row] = sharpe(returns, 0, bars / 2, periodsPerYear);
            inSample.secondHalf()[row] = sharpe(returns, bars / 2, bars, periodsPerYear);
        });
        choices =
                spec.portfolioChooses() ? new PortfolioChoices(study, portfolios, calendar.frequency(), engine) : null;
        // A job of the tests alone is refused if they cannot run. Any other goes on without them, and warns.
        snoop = spec.snoop() == null || (spec.kind() != JobKind.SNOOP && bars < Snoop.MIN_BARS)
                ? null
                : Snoop.run(study, portfolios, periodsPerYear, spec.snoop(), engine);
    }

    private static double sharpe(double[] returns, int from, int to, double periodsPerYear) {
        return to - from < 2 ? Double.NaN : Moments.of(returns, from, to).sharpe() * Math.sqrt(periodsPerYear);
    }

    /** Sums some of a panel's assets, which any thread may be asked for. Those that the job will skip are left out. */
    public static StrategySums sums(
            JobSpec spec, PanelSurvey survey, int count, IntFunction<Optional<Series>> assets, Engine engine) {
        Pool pool = new Pool(spec, survey, engine);
        for (int first = 0; first < count; first += pool.batchSize()) {
            int from = first;
            pool.add(Math.min(pool.batchSize(), count - first), at -> assets.apply(from + at));
        }
        return pool.sums;
    }

    /** The same for assets that come one after another. */
    public static StrategySums sums(JobSpec spec, PanelSurvey survey, Iterator<Asset> assets, Engine engine) {
        Pool pool = new Pool(spec, survey, engine);
        while (assets.hasNext()) {
            List<Asset> batch = new ArrayList<>();
            while (assets.hasNext() && batch.size() < pool.batchSize()) {
                batch.add(assets.next());
            }
            pool.add(batch.size(), at -> batch.get(at).series());
        }
        return pool.sums;
    }

    private static final class Pool {
        final StrategySums sums;
        private final JobSpec spec;
        private final PortfolioCalendar calendar;
        private final StrategyPool pool;

        Pool(JobSpec spec, PanelSurvey survey, Engine engine) {
            this.spec = spec;
            calendar = survey.calendar();
            sums = new StrategySums(spec.study(), calendar.size(), survey.assets());
            pool = new StrategyPool(spec.study(), sums, engine);
        }

        int batchSize() {
            return pool.batchSize();
        }

        void add(int count, IntFunction<Optional<Series>> assets) {
            pool.add(
                    count,
                    at -> assets.apply(at)
                            .filter(spec::isLongEnough)
                            .map(series -> new StrategyPool.Member(series, calendar.membership(series))));
        }
    }

    /** Takes the sums of all assets, and uses them up. Empty if there were none: the job then finds why each is skipped. */
    public static Optional<PortfolioGrid> of(JobSpec spec, PanelSurvey survey, StrategySums sums, Engine engine) {
        StrategyPortfolios portfolios = new StrategyPortfolios(sums, engine);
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

    /** Each strategy's, annualised and in sample. */
    public double[] sharpe() {
        return inSample.sharpe().clone();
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
