package org.trendsweep.kernel.internal.indicator;

import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.filter.FilterState;
import org.trendsweep.kernel.internal.filter.SlidingSums;
import org.trendsweep.kernel.internal.tile.Species;
import org.trendsweep.kernel.internal.tile.Tiles;

/** Passes each step to its vector loop. */
public final class VectorIndicators implements IndicatorKernel {
    private final BandKernel bands = new VectorBands();

    @Override
    public int lanes() {
        return Species.LANES;
    }

    @Override
    public BandKernel bands() {
        return bands;
    }

    @Override
    public void product(WeightMatrix weights, int at, int lags, Scratch scratch) {
        VectorSignals.product(weights.packed, at, lags, scratch.buffer, weights.lags(), scratch.band, scratch.staged);
    }

    @Override
    public void pack(Scratch scratch, int output) {
        VectorSignals.pack(scratch.staged, scratch.words, output);
    }

    @Override
    public void recur(
            Recurrence recurrence,
            double[] buffer,
            int terms,
            boolean anchored,
            int top,
            int u,
            int v,
            double[] scales,
            int scalesAt,
            double[] factors,
            int step,
            long[] words) {
        VectorLines.recur(recurrence, buffer, terms, anchored, top, u, v, scales, scalesAt, factors, step, words);
    }

    @Override
    public void slide(SlidingSums sums, double[] buffer, int now, int lines) {
        for (int row = 0; row < Tiles.ROWS; row += sums.shape.block()) {
            int at = row * Species.LANES;
            VectorLines.olderParts(sums, buffer, now + at, lines + at);
            VectorLines.addNewerParts(sums, buffer, now + at, lines + at);
        }
    }

    @Override
    public void mix(double[] buffer, int target, double a, int first, double b, int second, double c, int third) {
        VectorLines.mix(buffer, target, a, first, b, second, c, third);
    }

    @Override
    public void signs(
            Scratch scratch, int output, double norm, double a, int first, double b, int second, double c, int third) {
        VectorLines.signs(scratch, output, norm, a, first, b, second, c, third);
    }

    @Override
    public void compare(Scratch scratch, int output, int firstFast, int secondFast, int slow) {
        VectorLines.compare(scratch, output, firstFast, secondFast, slow);
    }

    @Override
    public void smooth(RecursiveAverages averages, int from, int to, int bar, FilterState state, long[] words) {
        for (int at = from; at < to; at += averages.repeated ? Species.LANES : 2 * Species.LANES) {
            if (averages.repeated) {
                VectorAverages.thrice(averages, at, bar, state, words);
            } else {
                VectorAverages.once(averages, at, bar, state, words);
            }
        }
    }

    @Override
    public void store(long[] words, int[] outputs, Signals signals, int[] rows, int word) {
        for (int strategy = 0; strategy < outputs.length; strategy++) {
            VectorSignals.copy(
                    words,
                    Tiles.ORIGIN + outputs[strategy] * Species.LANES,
                    signals.bits,
                    signals.index(rows[strategy], word));
        }
    }
}
