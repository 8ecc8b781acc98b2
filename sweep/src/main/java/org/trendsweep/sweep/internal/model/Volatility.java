package org.trendsweep.sweep.internal.model;

import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Position;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.support.Times;

/** An asset's recent volatility, after Moskowitz, Ooi and Pedersen (2012). Each estimate uses only the returns up to its close. */
public final class Volatility {
    private static final int DAILY_BARS = 60;
    private static final int LEAST_BARS = 12;

    private Volatility() {}

    /** The centre of mass of the estimate, on bars of this frequency. */
    public static int volBars(Study study, Frequency frequency) {
        return study.volBars().orElse(defaultBars(frequency));
    }

    static int defaultBars(Frequency frequency) {
        boolean daily = frequency.spacing() == Frequency.Spacing.WORKING_DAY
                || frequency.spacing() == Frequency.Spacing.CALENDAR_DAY;
        double asLong = Math.rint(DAILY_BARS * frequency.periodsPerYear() / Frequency.DAILY.periodsPerYear());
        return daily ? DAILY_BARS : (int) Math.max(LEAST_BARS, asLong);
    }

    /** Whether a study estimates it, for sizes or for scaled forecasts. */
    public static boolean isUsed(Study study) {
        return study.targetVol().isPresent() || study.position() == Position.SCALED;
    }

    /** The bars a year of the returns that it is estimated from, which are the input's own. */
    static double periodsPerYear(Series series) {
        return series.finer().orElse(series).frequency().periodsPerYear();
    }

    /**
     * One over the volatility of those returns, at each of {@code count} closes from the series' bar {@code first} on. It is 0 until
     * enough returns have been seen, and while they are all zero.
     */
    public static double[] inverse(Study study, Series series, int first, int count) {
        Series source = series.finer().orElse(null);
        if (source == null) {
            return atCloses(study, series, first, count);
        }
        double[] fine = atCloses(study, source, 0, source.size());
        double[] inverses = new double[count];
        // A bar of a day or more is dated at the start of its last day.
        long rest = series.frequency().isIntraday() ? 0 : Times.DAY - 1;
        for (int bar = 0; bar < count; bar++) {
            int rows = source.barsBefore(series.time(first + bar) + rest + 1);
            inverses[bar] = rows == 0 ? 0 : fine[rows - 1];
        }
        return inverses;
    }

    /** The same with the volatility scaled to one of the series' own bars, which are longer if it was resampled. */
    static double[] inverseOfBar(Study study, Series series, int first, int count) {
        double[] inverses = inverse(study, series, first, count);
        double toOneBar = Math.sqrt(series.frequency().periodsPerYear() / periodsPerYear(series));
        for (int bar = 0; bar < count; bar++) {
            inverses[bar] *= toOneBar;
        }
        return inverses;
    }

    private static double[] atCloses(Study study, Series series, int first, int count) {
        int bars = volBars(study, series.frequency());
        RecentVariance variance = new RecentVariance(bars);
        double[] inverses = new double[count];

        for (int bar = 1; bar < first + count; bar++) {
            variance.add(series.totalReturn(bar) - series.riskFree(bar));
            if (bar >= first && bar >= bars && variance.squares > 0) {
                inverses[bar - first] = variance.mass / variance.squares;
            }
        }
        // A loop of its own, which the compiler can vectorise.
        for (int bar = 0; bar < count; bar++) {
            inverses[bar] = Math.sqrt(inverses[bar]);
        }
        return inverses;
    }
}
