package org.trendsweep.sweep.internal.dense;

import org.trendsweep.kernel.internal.bits.SignalFilters;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.tile.Columns;
import org.trendsweep.kernel.internal.tile.Tiles;
import org.trendsweep.sweep.internal.model.Ranks;
import org.trendsweep.sweep.internal.model.Sample;

/** A rule's signals as numbers: 1 on Buy, 0 or -1 on Sell, and 0 once a stop has closed the position or the asset has no slot. */
final class SignalForecasts implements RuleForecasts {
    private static final int LONG = 0;
    private static final int SHORT = 1;

    /** By a bar's long bit plus twice its short bit. A table is quicker than turning a whole number into a double. */
    private static final double[] SIDES = {0, 1, -1, 0};

    private final Signals signals;
    private final double stop;
    private final int firstPlace;
    private final Sample sample;
    private final double[] cells;
    private final int lanes;

    /** One strategy's long bars, and its short ones. */
    private final Signals sides = new Signals();

    /** Takes the rule's stop, or 0. Without short selling the signals have been through it, and any ranks, already. */
    SignalForecasts(Signals signals, double stop, int firstPlace, Sample sample, double[] cells, int lanes) {
        this.signals = signals;
        this.stop = stop;
        this.firstPlace = firstPlace;
        this.sample = sample;
        this.cells = cells;
        this.lanes = lanes;
        sides.reset(2, signals.words());
    }

    @Override
    public void forEach(Task task) {
        for (int row = 0; row < signals.strategies(); row += lanes) {
            Columns forecasts = new Columns(
                    cells, Tiles.ORIGIN, lanes, firstPlace + row, Math.min(lanes, signals.strategies() - row));
            int[] trades = new int[forecasts.count()];
            for (int lane = 0; lane < trades.length; lane++) {
                findSides(row + lane);
                trades[lane] = write(forecasts, lane);
            }
            task.run(forecasts, trades);
        }
    }

    private void findSides(int row) {
        for (int word = 0; word < signals.words(); word++) {
            long buys = signals.word(row, word);
            sides.bits[sides.index(LONG, word)] = buys;
            sides.bits[sides.index(SHORT, word)] = sample.shortSelling() ? ~buys : 0;
        }
        if (stop > 0 && sample.shortSelling()) {
            SignalFilters.stop(sides, LONG, 1, stop, sample.levels(false), sample.bars() + 1);
            SignalFilters.stop(sides, SHORT, -1, stop, sample.levels(false), sample.bars() + 1);
        }
        Ranks ranks = sample.ranks();
        for (int word = 0; ranks != null && sample.shortSelling() && word < signals.words(); word++) {
            sides.bits[sides.index(LONG, word)] = ranks.longs(firstPlace + row, word, sides.word(LONG, word));
            sides.bits[sides.index(SHORT, word)] = ranks.shorts(firstPlace + row, word, sides.word(SHORT, word));
        }
    }

    /** Returns the changes of side over the scored bars. */
    private int write(Columns forecasts, int lane) {
        int trades = 0;
        long longBefore = 0;
        long shortBefore = 0;
        for (int word = 0, first = 0; first <= sample.bars(); word++, first += Tiles.ROWS) {
            long longs = sides.word(LONG, word);
            long shorts = sides.word(SHORT, word);
            long changes = (longs ^ (longs << 1 | longBefore)) | (shorts ^ (shorts << 1 | shortBefore));
            int scored = sample.bars() - first;
            trades += Long.bitCount(scored < Tiles.ROWS ? changes & ((1L << scored) - 1) : changes);
            longBefore = longs >>> 63;
            shortBefore = shorts >>> 63;
            // The columns hold whole words.
            int at = forecasts.at() + first * lanes + lane;
            for (int row = 0; row < Tiles.ROWS; row++, at += lanes, longs >>>= 1, shorts >>>= 1) {
                cells[at] = SIDES[(int) ((longs & 1) | (shorts & 1) << 1)];
            }
        }
        return trades;
    }
}
