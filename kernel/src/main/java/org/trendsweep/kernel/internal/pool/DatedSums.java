package org.trendsweep.kernel.internal.pool;

import java.io.Serializable;
import java.util.Arrays;
import org.trendsweep.kernel.internal.tile.Tiles;

/**
 * A whole number for each strategy and date, to which assets' bars are added with a strategy in each lane. Different dates may be
 * added to at the same time.
 *
 * <p>A block of strategies holds only how it differs from the last strategy of the block before, and the first block how it
 * differs from staying on Sell. Neighbouring lookbacks agree on most bars, and those bars are skipped.
 */
public final class DatedSums implements Serializable {
    private static final long serialVersionUID = 1;

    /** The strategies whose sums lie side by side on each date: two of the widest vectors. */
    public static final int BLOCK = 2 * Tiles.MAX_LANES;

    private static final long[] DROPPED = {};

    private final long[][] blocks;

    /** Some bars of one word of an asset. An instance is reused from word to word. */
    public static final class Word {
        /** Three rows of bits. With the signals as 0 or -1, a bar pays {@code (before & A) ^ (buy & (B ^ (before & C)))}. */
        final long[] payoffs = new long[3 * Tiles.ROWS];

        /** Where a block has each bar's date. */
        final int[] cells = new int[Tiles.ROWS];

        long[] signals = {};
        int word;

        /** A bit for each of the word's bars that is to be added. */
        long rows;

        /** Takes the asset's signals as {@code Signals.transposeInto} lays them out. */
        public void reset(long[] signals, int fromBar, int toBar) {
            this.signals = signals;
            word = fromBar / Tiles.ROWS;
            rows = (-1L << fromBar) & (-1L >>> -toBar);
        }

        /** What a row pays, given a word of signals and the same signals one bar later. */
        long pays(int row, long now, long earlier) {
            long buy = -(now >>> row & 1);
            long before = -(earlier >>> row & 1);
            return (before & payoffs[row])
                    ^ (buy & (payoffs[Tiles.ROWS + row] ^ (before & payoffs[2 * Tiles.ROWS + row])));
        }

        /** Sets a bar's date, and what it pays beyond staying on Sell for each of the other three pairs of signals. */
        public void set(int row, int date, long turnsToSell, long turnsToBuy, long staysOnBuy) {
            cells[row] = Tiles.ORIGIN + BLOCK * date;
            payoffs[row] = turnsToSell;
            payoffs[Tiles.ROWS + row] = turnsToBuy;
            payoffs[2 * Tiles.ROWS + row] = turnsToSell ^ turnsToBuy ^ staysOnBuy;
        }
    }

    public DatedSums(int strategies, int dates) {
        blocks = new long[stride(strategies) / BLOCK][Tiles.length(Tiles.ORIGIN + (long) BLOCK * dates)];
    }

    /** The strategies, padded to whole blocks. */
    public static int stride(int strategies) {
        return (strategies + BLOCK - 1) / BLOCK * BLOCK;
    }

    public void add(PoolKernel kernel, Word bars) {
        for (int block = 0; block < blocks.length; block++) {
            add(kernel, bars, block);
        }
    }

    private void add(PoolKernel kernel, Word bars, int block) {
        long[] signals = bars.signals;
        int stride = BLOCK * blocks.length;
        int at = (bars.word + 1) * stride + BLOCK * block;
        long reference = block == 0 ? 0 : signals[at - 1];
        long earlierReference = block == 0 ? 0 : signals[at - 1 - stride];
        long differing = 0;
        long differed = 0;
        for (int strategy = at; strategy < at + BLOCK; strategy++) {
            differing |= signals[strategy] ^ reference;
            differed |= signals[strategy - stride] ^ earlierReference;
        }
        long rows = bars.rows & (differing | differing << 1 | differed >>> 63);
        for (int lane = 0; rows != 0 && lane < BLOCK; lane += 2 * kernel.lanes()) {
            kernel.add(
                    bars,
                    rows,
                    at + lane,
                    stride,
                    reference,
                    reference << 1 | earlierReference >>> 63,
                    blocks[block],
                    lane);
        }
    }

    /** Adds sums of the same shape. */
    public void add(DatedSums other) {
        for (int block = 0; block < blocks.length; block++) {
            long[] own = blocks[block];
            long[] added = other.blocks[block];
            Arrays.setAll(own, at -> own[at] + added[at]);
        }
    }

    /** Turns the differences into each strategy's own sums. Call it once, after all adding. */
    public void finish() {
        for (int block = 1; block < blocks.length; block++) {
            long[] own = blocks[block];
            long[] before = blocks[block - 1];
            for (int cell = Tiles.ORIGIN; cell < own.length; cell += BLOCK) {
                long reference = before[cell + BLOCK - 1];
                for (int lane = 0; lane < BLOCK; lane++) {
                    own[cell + lane] += reference;
                }
            }
        }
    }

    /** After {@link #finish}. */
    public long get(int strategy, int date) {
        return blocks[strategy / BLOCK][Tiles.ORIGIN + BLOCK * date + strategy % BLOCK];
    }

    /** Frees the memory of a block that will not be read again. */
    public void drop(int block) {
        blocks[block] = DROPPED;
    }
}
