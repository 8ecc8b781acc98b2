package org.trendsweep.sweep.internal.portfolio;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.nio.ByteBuffer;
import org.trendsweep.kernel.internal.pool.DatedSums;
import org.trendsweep.sweep.internal.support.Heap;

/**
 * Every strategy's excess returns, times their assets' weights, summed over assets by date.
 *
 * <p>The sums are whole numbers of a tiny unit, so they are exact: they do not depend on the order of the assets, and strategies
 * with the same returns tie.
 */
public final class FixedPointSums implements Serializable {
    private static final long serialVersionUID = 1;

    /** A bar that pays more than this either way could overflow the sums, and is kept apart. */
    static final double LARGE = 16;

    /** About what the rest of a job keeps for each date: a series, its payoffs and its paths. */
    private static final long OTHER_BYTES = 400;

    /** The units in a weight of 1. Weights are summed as whole numbers too. */
    static final double WEIGHT_UNITS = 0x1p40;

    /** The units in a return of 1. */
    final double scale;

    /** The strategies that are summed: so many of the study's, from this place on. */
    final int first;

    final int strategies;

    /** By date: what staying on Sell pays, what each strategy earns beyond that, and what buy-and-hold earns. */
    final long[] sold;

    final DatedSums beyond;
    final long[] hold;

    /** By date, what staying on Buy pays after costs. */
    final long[] bought;

    /** For the few dates with a large return, the plain sums of those: each strategy's, buy-and-hold's, and that of staying on Buy. */
    final double[][] large;

    /** By date: the assets that have a scored bar, and the change in the sum of the members' weights. */
    final int[] bars;

    final long[] joins;

    /** The earliest close before a first scored bar. */
    int opened = Integer.MAX_VALUE;

    /** Empty sums, whose unit is small enough to be precise and large enough that this many assets cannot overflow them. */
    public FixedPointSums(int first, int strategies, int dates, int assets) {
        requireRoom(strategies, dates);
        this.first = first;
        this.strategies = strategies;
        scale = 0x1p62 / LARGE / Long.highestOneBit(2L * Math.max(1, assets) - 1);
        sold = new long[dates];
        beyond = new DatedSums(strategies, dates);
        hold = new long[dates];
        bought = new long[dates];
        large = new double[dates][];
        bars = new int[dates];
        joins = new long[dates + 1];
    }

    /** How many strategies to sum at once: all if that takes at most half the heap, or else as many as take a quarter. */
    public static int block(int strategies, int dates) {
        long each = (long) Long.BYTES * dates;
        return each * strategies <= Heap.share(2) ? strategies : (int) Math.max(1, Heap.share(4) / each);
    }

    /** Refuses sums that would take over half the heap. */
    public static void requireRoom(int strategies, int dates) {
        Heap.require(
                (long) Long.BYTES * strategies * dates,
                2,
                OTHER_BYTES * dates,
                "the portfolios of " + strategies + " strategies on " + dates + " dates",
                "narrow " + mention("rules") + " or " + mention("lookbacks") + ", or take longer bars with "
                        + mention("frequency"));
    }

    /** Whether the strategy at this place in the study is one of those that are summed. */
    boolean includes(int place) {
        return place >= first && place < first + strategies;
    }

    /** Makes an asset a member, over its last so many bars. */
    void join(Membership membership, int scoredBars, double weight) {
        if (weight == 0) {
            return;
        }
        long units = Math.max(1, Math.round(WEIGHT_UNITS * weight));
        membership.forEachSpell(scoredBars, (from, to) -> {
            joins[from] += units;
            joins[to] -= units;
        });
        opened = Math.min(opened, membership.slots()[membership.slots().length - scoredBars - 1]);
    }

    double[] largeOn(int date) {
        if (large[date] == null) {
            large[date] = new double[strategies + 2];
        }
        return large[date];
    }

    /** Converts a fixed-point sum to a return, and adds the large returns that were summed apart. */
    double total(long units, int row, int date) {
        return (double) units / scale + (large[date] == null ? 0 : large[date][row]);
    }

    /** Adds the sums of other assets to these. */
    public FixedPointSums add(FixedPointSums other) {
        for (int date = 0; date < bars.length; date++) {
            sold[date] += other.sold[date];
            hold[date] += other.hold[date];
            bought[date] += other.bought[date];
            bars[date] += other.bars[date];
            joins[date] += other.joins[date];
            for (int row = 0; other.large[date] != null && row < other.large[date].length; row++) {
                largeOn(date)[row] += other.large[date][row];
            }
        }
        beyond.add(other.beyond);
        opened = Math.min(opened, other.opened);
        return this;
    }

    /** Writes the sums so far, for {@link #read}. */
    public void write(DataOutputStream out) throws IOException {
        out.writeInt(opened);
        for (int date = 0; date < bars.length; date++) {
            out.writeLong(sold[date]);
            out.writeLong(hold[date]);
            out.writeLong(bought[date]);
            out.writeInt(bars[date]);
            out.writeLong(joins[date]);
            out.writeBoolean(large[date] != null);
            for (int row = 0; large[date] != null && row < large[date].length; row++) {
                out.writeDouble(large[date][row]);
            }
        }
        out.writeLong(joins[bars.length]);
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * bars.length);
        for (int strategy = 0; strategy < strategies; strategy++) {
            bytes.asLongBuffer().put(beyond.row(strategy));
            out.write(bytes.array());
        }
    }

    /** Fills empty sums with those written for the same study and panel. It needs no room for a second copy. */
    public void read(DataInputStream in) throws IOException {
        opened = in.readInt();
        for (int date = 0; date < bars.length; date++) {
            sold[date] = in.readLong();
            hold[date] = in.readLong();
            bought[date] = in.readLong();
            bars[date] = in.readInt();
            joins[date] = in.readLong();
            int rows = in.readBoolean() ? largeOn(date).length : 0;
            for (int row = 0; row < rows; row++) {
                large[date][row] = in.readDouble();
            }
        }
        joins[bars.length] = in.readLong();
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * bars.length);
        for (int strategy = 0; strategy < strategies; strategy++) {
            in.readFully(bytes.array());
            bytes.asLongBuffer().get(beyond.row(strategy));
        }
    }
}
