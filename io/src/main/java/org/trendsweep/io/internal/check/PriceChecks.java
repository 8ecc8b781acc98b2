package org.trendsweep.io.internal.check;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import org.trendsweep.io.InputOption;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.bars.Bars;
import org.trendsweep.io.internal.cell.ValueKind;
import org.trendsweep.io.internal.column.AssetColumns;
import org.trendsweep.sweep.internal.support.Times;

/** Looks for prices that are valid but probably wrong. Fewer than one clean series in a hundred gets a warning. */
public final class PriceChecks {
    /** What the input held, which decides the advice in a warning. */
    enum Source {
        PRICES,
        ADJUSTED_PRICES,
        RETURNS
    }

    private static final int STALE_BARS = 10;
    private static final int STALE_INTRADAY_BARS = 200;

    /** The fewest bars on which to judge the share of unchanged prices. Among fewer, most could be unchanged by chance. */
    private static final int LEAST_BARS = 60;

    private PriceChecks() {}

    /**
     * Checks the bars from the time {@code start} on: {@code read} for bad moves and stale prices, and {@code studied},
     * which may be resampled, for smoothing.
     */
    public static void of(Bars read, Bars studied, AssetColumns columns, long start, Warnings warnings) {
        if (columns.kind() == ValueKind.YIELD) {
            return;
        }
        Source source = columns.kind() == ValueKind.RETURN
                ? Source.RETURNS
                : columns.isAdjusted() ? Source.ADJUSTED_PRICES : Source.PRICES;
        boolean stale = ofMoves(read, source, firstMove(read, start), warnings);
        if (columns.conventions().contains(AssetColumns.Convention.AVERAGED)) {
            Smoothing.warn("this source's prices are monthly averages of daily closes", warnings);
        } else {
            // Resampling picks closes and averages nothing. So if the input's own bars are sound, autocorrelation in
            // the resampled ones is real, and gets no warning.
            Smoothing.find(studied, firstMove(studied, start))
                    .filter(finding -> stale
                            || studied.times.length == read.times.length
                            || Smoothing.find(read, firstMove(read, start)).isPresent())
                    .ifPresent(finding -> Smoothing.warn(finding, warnings));
        }
    }

    /** Checks a series that came from no file. */
    public static void of(Bars bars, Warnings warnings) {
        ofMoves(bars, Source.PRICES, 1, warnings);
        Smoothing.find(bars, 1).ifPresent(finding -> Smoothing.warn(finding, warnings));
    }

    private static int firstMove(Bars bars, long start) {
        return Math.max(1, Times.countBefore(bars.times, start));
    }

    /** Warns of spikes, jumps and stale prices. Returns whether the price is stale. */
    private static boolean ofMoves(Bars bars, Source source, int first, Warnings warnings) {
        new Jumps(bars, first, bars.prices.length - (bars.delisted ? 1 : 0)).check(source, warnings);
        int before = warnings.size();
        ofStaleness(bars, source, first, warnings);
        return warnings.size() > before;
    }

    private static void ofStaleness(Bars bars, Source source, int first, Warnings warnings) {
        double[] prices = bars.prices;
        int longest = 0;
        int longestEnd = 0;
        int unchanged = 0;
        for (int bar = first, run = 1, previous = -1; bar < prices.length; bar++) {
            if (prices[bar] == prices[bar - 1]) {
                unchanged++;
                run = previous == bar - 1 ? run + 1 : 2;
                previous = bar;
                if (run > longest) {
                    longest = run;
                    longestEnd = bar;
                }
            }
        }
        int moves = prices.length - first;
        if (longest >= (bars.frequency.isIntraday() ? STALE_INTRADAY_BARS : STALE_BARS)) {
            warnings.warn(
                    Concern.STALE,
                    "the price is stale: "
                            + (source == Source.RETURNS
                                    ? "it does not move"
                                    : "it stays at " + Words.number(prices[longestEnd], 7))
                            + " for " + longest + " bars up to "
                            + Times.format(bars.times[longestEnd], bars.frequency));
        } else if (!bars.frequency.isIntraday() && moves >= LEAST_BARS && 3 * unchanged > 2 * moves) {
            warnings.warn(
                    Concern.STALE,
                    "the price is stale: it is unchanged on " + Math.round(100.0 * unchanged / moves)
                            + "% of the bars; " + mention(InputOption.FREQUENCY) + " makes longer ones");
        }
    }
}
