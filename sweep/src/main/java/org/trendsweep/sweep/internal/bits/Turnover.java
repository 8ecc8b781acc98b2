package org.trendsweep.sweep.internal.bits;

import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.tile.Tiles;
import org.trendsweep.sweep.internal.model.Sample;

/**
 * The sum of a strategy's absolute changes of position, over all scored bars. With sizes a position that keeps its signal is
 * resized on every bar, but running sums of that leave work only for each change of signal.
 */
final class Turnover {
    private final Sample sample;

    /** For each bar, what a change to Sell on it adds to the sum, and then what a change to Buy adds. Empty without sizes. */
    private final double[] atChange;

    /** The resizing of a position that is held from the first bar to the last, entry included. */
    private final double resized;

    Turnover(Sample sample) {
        this.sample = sample;
        atChange = new double[sample.model().target().isSized() ? 2 * sample.bars() : 0];
        double sum = 0;
        double earlier = 0;
        for (int bar = 0; 2 * bar < atChange.length; bar++) {
            double size = sample.model().target().size(bar);
            double step = Math.abs(size - earlier);
            // A spell on Buy trades its entry, its exit and the resizing in between. That resizing is the running sum
            // at its end less the running sum at its start, so each of the two changes of signal takes its part.
            atChange[2 * bar] = sample.shortSelling() ? size + earlier - step : sum + earlier;
            sum += step;
            atChange[2 * bar + 1] = sample.shortSelling() ? size + earlier - step : size - sum;
            earlier = size;
        }
        resized = sum;
    }

    /** Without sizes, each trade moves one unit. With short selling each moves two, from long to short or back, except the first. */
    static double unsized(Sample sample, long trades) {
        return (double) (sample.shortSelling() ? 2 * trades - 1 : trades);
    }

    double traded(Signals signals, int row, long trades) {
        if (atChange.length == 0) {
            return unsized(sample, trades);
        }
        int last = sample.bars() - 1;
        boolean endsInvested = sample.shortSelling() || (signals.word(row, last >>> 6) >>> last & 1) != 0;
        double sum = 0;
        for (int word = 0; word <= last >>> 6; word++) {
            long buys = signals.word(row, word);
            long changes = buys ^ (buys << 1 | signals.word(row, word - 1) >>> 63);
            for (changes &= word == last >>> 6 ? -1L >>> ~last : -1; changes != 0; changes &= changes - 1) {
                int bit = Long.numberOfTrailingZeros(changes);
                sum += atChange[2 * (word * Tiles.ROWS + bit) + (int) (buys >>> bit & 1)];
            }
        }
        return endsInvested ? sum + resized : sum;
    }
}
