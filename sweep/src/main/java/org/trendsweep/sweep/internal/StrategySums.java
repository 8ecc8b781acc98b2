package org.trendsweep.sweep.internal;

import static org.trendsweep.sweep.internal.Mentions.mention;

import java.io.Serializable;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Study;

/**
 * Every strategy's excess returns, summed over assets by date.
 *
 * <p>The sums are whole numbers of a tiny unit, so they are exact: they do not depend on the order of the assets, and strategies
 * with the same returns tie. That also lets a row hold only its difference from the row before. Neighbouring lookbacks agree on
 * most bars, and those bars then cost nothing.
 */
public final class StrategySums implements Serializable {
    private static final long serialVersionUID = 1;

    /** A bar that pays more than this either way could overflow the sums, and is kept apart. */
    static final double LARGE = 16;

    /** The units in a return of 1. */
    final double scale;

    /** By strategy, then by date. The first row of each bundle is whole, and the others are differences. */
    final long[][] rows;

    /** Buy-and-hold's. */
    final long[] hold;

    /** For the few dates with a large return, the plain sums of those: each strategy's, then buy-and-hold's. */
    final double[][] large;

    /** By date: the assets that have a scored bar, and the change in the number of members. */
    final int[] bars;

    final int[] joins;

    /** The earliest close before a first scored bar. */
    int opened = Integer.MAX_VALUE;

    /** The sums of no asset yet, with room for so many. */
    public StrategySums(Study study, int dates, int assets) {
        requireRoom(study, dates);
        scale = 0x1p62 / LARGE / Long.highestOneBit(2L * Math.max(1, assets) - 1);
        rows = new long[study.strategies().size()][dates];
        hold = new long[dates];
        large = new double[dates][];
        bars = new int[dates];
        joins = new int[dates + 1];
    }

    /** Refuses sums that would take over half the heap. */
    public static void requireRoom(Study study, int dates) {
        int strategies = study.strategies().size();
        long bytes = (long) Long.BYTES * strategies * dates;
        if (bytes > Runtime.getRuntime().maxMemory() / 2) {
            throw new BadInputException(
                    "the portfolios of " + strategies + " strategies on " + dates + " dates need a heap of "
                            + (((2 * bytes) >> 20) + 1) + " MB; give Java more with -Xmx, narrow " + mention("rules")
                            + " or " + mention("lookbacks") + ", or take longer bars with " + mention("frequency"));
        }
    }

    double[] largeOn(int date) {
        if (large[date] == null) {
            large[date] = new double[rows.length + 1];
        }
        return large[date];
    }

    /** Adds the sums of other assets to these. */
    public StrategySums add(StrategySums other) {
        for (int date = 0; date < bars.length; date++) {
            hold[date] += other.hold[date];
            bars[date] += other.bars[date];
            joins[date] += other.joins[date];
            for (int row = 0; other.large[date] != null && row <= rows.length; row++) {
                largeOn(date)[row] += other.large[date][row];
            }
        }
        for (int row = 0; row < rows.length; row++) {
            add(other.rows[row], rows[row]);
        }
        opened = Math.min(opened, other.opened);
        return this;
    }

    static void add(long[] values, long[] sums) {
        for (int date = 0; date < sums.length; date++) {
            sums[date] += values[date];
        }
    }
}
