package org.trendsweep.bench;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.ta4j.core.BarSeries;
import org.ta4j.core.BaseBarSeriesBuilder;
import org.ta4j.core.indicators.averages.SMAIndicator;
import org.ta4j.core.indicators.helpers.ClosePriceIndicator;
import org.ta4j.core.num.DoubleNumFactory;
import org.ta4j.core.rules.OverIndicatorRule;
import org.trendsweep.bench.workload.Workload;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.bench.RandomWalks;
import org.trendsweep.sweep.internal.stats.Moments;

/** The job {@code grid} for one asset, in ta4j and here. ta4j gives the signals, and a plain loop spares it its backtester. */
@State(Scope.Thread)
public class Ta4jBenchmark {
    private static final int LOOKBACKS = 250;

    private final Series series = RandomWalks.one(0, 5040);
    private final Engine engine = Engine.create(1, KernelMode.VECTOR);
    private final Study study = Workload.GRID.study();
    private final BarSeries bars = new BaseBarSeriesBuilder()
            .withNumFactory(DoubleNumFactory.getInstance())
            .build();

    @Setup
    public void prepare() {
        for (int bar = 0; bar < series.size(); bar++) {
            bars.barBuilder()
                    .timePeriod(Duration.ofDays(1))
                    .endTime(Instant.ofEpochMilli(series.time(bar)))
                    .closePrice(series.price(bar))
                    .add();
        }
    }

    @Benchmark
    public double ta4j() {
        ClosePriceIndicator close = new ClosePriceIndicator(bars);
        double[] excess = new double[series.size() - LOOKBACKS - 1];
        double sum = 0;
        for (int lookback = 1; lookback <= LOOKBACKS; lookback++) {
            OverIndicatorRule buy = new OverIndicatorRule(close, new SMAIndicator(close, lookback + 1));
            int before = 0;
            for (int bar = LOOKBACKS + 1; bar < series.size(); bar++) {
                int position = buy.isSatisfied(bar - 1) ? 1 : 0;
                excess[bar - LOOKBACKS - 1] =
                        position * series.totalReturn(bar) - study.cost() * Math.abs(position - before);
                before = position;
            }
            sum += Moments.of(excess, 0, excess.length).sharpe() * Math.sqrt(252);
        }
        return sum / LOOKBACKS;
    }

    @Benchmark
    public double trendsweep() {
        return Workload.GRID.run(engine, study, List.of(series));
    }

    @TearDown
    public void check() {
        Checks.close(ta4j(), trendsweep(), "ta4j's mean Sharpe ratio");
        engine.close();
    }
}
