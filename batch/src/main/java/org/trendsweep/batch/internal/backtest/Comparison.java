package org.trendsweep.batch.internal.backtest;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.regression.SimpleRegression;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.internal.stats.BarsAYear;
import org.trendsweep.sweep.internal.stats.Moments;
import org.trendsweep.sweep.internal.support.Times;

/**
 * A backtest beside an outside series, over the periods that both have. Returns are above the backtest's risk-free rate, except for growth.
 *
 * @param frequency of those periods
 * @param start the close from which the first is measured
 * @param alpha the yearly return that the outside series does not explain
 * @param alphaError its standard error
 */
public record Comparison(
        String series,
        String frequency,
        String start,
        String end,
        int bars,
        double correlation,
        double beta,
        double alpha,
        double alphaError,
        double sharpe,
        double versusSharpe,
        double cagr,
        double versusCagr)
        implements Serializable {
    private static final int LEAST_BARS = 3;

    /** The fewest months for which a comparison of shorter bars is also made by month. */
    private static final int LEAST_MONTHS = 12;

    /** On the longer of the two kinds of bars. Shorter ones are also compared by month, which does not depend on the hours at which markets close. */
    public static List<Comparison> of(ReturnPath path, OutsideSeries other) {
        Frequency longer = CommonCloses.longerBars(path, other);
        CommonCloses closes = CommonCloses.of(path, other, longer);
        if (closes.size() <= LEAST_BARS) {
            throw new BadInputException(mention("versus") + ": " + other.name() + " runs from "
                    + Times.format(other.times()[0]) + " to " + Times.format(other.times()[other.times().length - 1])
                    + " and the backtest from " + path.date(0) + " to " + path.date(path.bars() - 1)
                    + ", so they share under " + LEAST_BARS + " " + longer.name() + " returns");
        }
        List<Comparison> all = new ArrayList<>(List.of(of(path, other, longer, closes)));
        CommonCloses months = CommonCloses.of(path, other, Frequency.MONTHLY);
        if (longer.periodsPerYear() > Frequency.MONTHLY.periodsPerYear() && months.size() > LEAST_MONTHS) {
            all.add(of(path, other, Frequency.MONTHLY, months));
        }
        return all;
    }

    private static Comparison of(ReturnPath path, OutsideSeries other, Frequency frequency, CommonCloses closes) {
        double[] own = between(Wealth.of(path.returns()), closes.own());
        double[] theirs = between(other.wealth(), closes.other());
        double[] cash = between(Wealth.of(path.market().riskFree), closes.own());
        int bars = own.length;
        int first = closes.own()[0];
        int last = closes.own()[bars];
        BarsAYear barsAYear = BarsAYear.of(bars, path.market().times[first], path.market().times[last], frequency);
        double perYear = barsAYear.forRatios();
        double years = bars / barsAYear.forGrowth();
        double[] y = IntStream.range(0, bars)
                .mapToDouble(bar -> own[bar] - cash[bar])
                .toArray();
        double[] x = IntStream.range(0, bars)
                .mapToDouble(bar -> theirs[bar] - cash[bar])
                .toArray();
        SimpleRegression line = new SimpleRegression();
        IntStream.range(0, bars).forEach(bar -> line.addData(x[bar], y[bar]));
        return new Comparison(
                other.name(),
                frequency.name(),
                path.date(first),
                path.date(last),
                bars,
                line.getR(),
                line.getSlope(),
                line.getIntercept() * perYear,
                line.getInterceptStdErr() * perYear,
                Moments.of(y, 0, bars).sharpe() * Math.sqrt(perYear),
                Moments.of(x, 0, bars).sharpe() * Math.sqrt(perYear),
                Math.pow(1 + Wealth.gain(own, 0, bars), 1 / years) - 1,
                Math.pow(1 + Wealth.gain(theirs, 0, bars), 1 / years) - 1);
    }

    /** The returns from each of some closes to the next. */
    private static double[] between(double[] wealth, int[] closes) {
        return IntStream.range(1, closes.length)
                .mapToDouble(at -> wealth[closes[at]] / wealth[closes[at - 1]] - 1)
                .toArray();
    }
}
