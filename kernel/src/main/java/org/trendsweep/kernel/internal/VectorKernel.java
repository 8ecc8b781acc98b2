package org.trendsweep.kernel.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.KernelInfo;

/** The kernel on the Vector API. */
final class VectorKernel implements Kernel {
    @Override
    public KernelInfo info() {
        return new KernelInfo("vector", Species.LANES * Double.SIZE, "the processor and the JVM support it");
    }

    @Override
    public int lanes() {
        return Species.LANES;
    }

    @Override
    public void product(WeightMatrix weights, Scratch scratch) {
        int at = 0;
        for (int group = 0; group < weights.groupLags.length; group++) {
            int lags = weights.groupLags[group];
            VectorSignals.product(
                    weights.packed,
                    at,
                    lags,
                    scratch.panel,
                    weights.lags(),
                    scratch.band,
                    scratch.words,
                    group * WeightMatrix.GROUP);
            at += WeightMatrix.GROUP * lags;
        }
    }

    @Override
    public void recur(Recurrence recurrence, Scratch scratch) {
        for (int row = 0; row < Tiles.ROWS; row += 2) {
            VectorSignals.recur(recurrence, scratch.panel, scratch.band, scratch.words, row);
        }
    }

    @Override
    public void accumulate(Signals signals, Payoffs payoffs, Score score, int word, int from, int to, WordSums sums) {
        for (int strategy = 0; strategy < signals.strategies(); strategy++) {
            VectorWindows.accumulate(
                    signals.bits,
                    signals.index(strategy, word),
                    payoffs,
                    Payoffs.index(word),
                    score,
                    from,
                    to,
                    sums,
                    sums.index(strategy, word));
        }
    }

    @Override
    public void select(
            Signals signals,
            Payoffs payoffs,
            @Nullable Payoffs leaving,
            Score score,
            WordSums base,
            int word,
            int from,
            int to,
            Scratch scratch) {
        if (leaving == null) {
            Arrays.fill(scratch.suffix, 0);
        }
        int tile = Payoffs.index(word);
        for (int strategy = 0; strategy < signals.strategies(); strategy++) {
            int at = signals.index(strategy, word);
            if (leaving != null) {
                VectorWindows.suffixes(signals.bits, at, leaving, tile, score, from, to, scratch.suffix);
            }
            VectorWindows.challenge(
                    signals.bits,
                    at,
                    payoffs,
                    tile,
                    score,
                    from,
                    to,
                    base,
                    base.index(strategy, word),
                    strategy,
                    scratch);
        }
    }

    @Override
    public void multiply(double[] a, int aAt, double[] b, int bAt, int depth, double[] c, int cAt, int stride) {
        VectorMultiply.block(a, aAt, b, bAt, depth, c, cAt, stride);
    }

    @Override
    public long multiplyAdds(int rounds, double[] sink) {
        return VectorMultiply.peak(rounds, sink);
    }
}
