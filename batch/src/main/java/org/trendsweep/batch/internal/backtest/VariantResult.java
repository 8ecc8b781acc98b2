package org.trendsweep.batch.internal.backtest;

import java.io.Serializable;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.sweep.Performance;
import org.trendsweep.sweep.internal.stats.Moments;
import org.trendsweep.sweep.internal.support.Times;

/**
 * What came of a {@link Variant}.
 *
 * @param baseSharpe that of the backtest itself on the variant's dates
 * @param strategy the strategies that were run, with commas between
 */
public record VariantResult(
        Variant.Test test,
        String value,
        String start,
        String end,
        double sharpe,
        double cagr,
        double maxDrawdown,
        double baseSharpe,
        String strategy)
        implements Serializable {
    public static VariantResult of(Variant variant, ReturnPath path, ReturnPath base) {
        long[] times = path.market().times;
        int from = Times.countBefore(base.market().times, times[0]);
        int to = Times.countBefore(base.market().times, times[times.length - 1] + 1);
        Performance of = path.performance();
        return new VariantResult(
                variant.test(),
                variant.value(),
                path.date(0),
                path.date(times.length - 1),
                of.sharpe(),
                of.cagr(),
                of.maxDrawdown(),
                to - from == base.bars()
                        ? base.performance().sharpe()
                        : to - from < 2
                                ? Double.NaN
                                : Moments.of(base.excess().get(), from, to).sharpe()
                                        * Math.sqrt(path.market().statistics.periodsPerYear()),
                Variants.text(variant.study()));
    }
}
