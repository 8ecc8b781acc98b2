package org.trendsweep.kernel.internal;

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
        VectorSignals.recur(recurrence, scratch.panel, scratch.band, scratch.words);
    }

    @Override
    public void accumulate(
            Signals signals,
            Payoffs payoffs,
            Score score,
            int word,
            int cut,
            @Nullable WordSums tails,
            WordSums sums,
            Scratch scratch) {
        int tile = Payoffs.index(word);
        int reference = signals.reference();
        if (sums.ranged) {
            VectorWindows.suffixes(
                    signals.bits, signals.index(reference, word), payoffs, tile, score, 0, Tiles.ROWS, scratch.suffix);
        }
        for (int strategy = 0; strategy < signals.strategies(); strategy++) {
            int at = signals.index(strategy, word);
            int sumAt = sums.index(strategy, word);
            double[] against = strategy == reference ? scratch.zeros : scratch.suffix;
            if (tails == null) {
                VectorWindows.accumulate(
                        signals.bits, at, payoffs, tile, score, against, 0, Tiles.ROWS, WordSums.ZERO, 0, sums, sumAt);
            } else {
                VectorWindows.accumulate(
                        signals.bits,
                        at,
                        payoffs,
                        tile,
                        score,
                        against,
                        cut,
                        Tiles.ROWS,
                        WordSums.ZERO,
                        0,
                        tails,
                        sumAt);
                VectorWindows.accumulate(
                        signals.bits, at, payoffs, tile, score, against, 0, cut, tails, sumAt, sums, sumAt);
            }
        }
    }

    @Override
    public void select(Selection selection, int word, int from, int to, Scratch scratch) {
        Signals signals = selection.signals();
        Payoffs leaving = selection.leaving();
        boolean bounded = !selection.isShort() && selection.score() != Score.SORTINO;
        if (bounded) {
            VectorBounds.compute(selection, word, scratch);
        }
        int firstLane = Math.max(0, selection.window() / Tiles.ROWS - word);
        for (int strategy = 0; strategy < signals.strategies(); strategy++) {
            if (!bounded || VectorBounds.mayLead(strategy, firstLane, scratch)) {
                if (leaving != null) {
                    VectorWindows.suffixes(
                            signals.bits,
                            signals.index(strategy, word),
                            leaving,
                            Payoffs.index(word),
                            selection.score(),
                            from,
                            to,
                            scratch.suffix);
                }
                VectorWindows.challenge(
                        selection,
                        strategy,
                        word,
                        from,
                        to,
                        leaving == null ? scratch.zeros : scratch.suffix,
                        scratch.leader);
            }
        }
    }

    @Override
    public void collect(Scratch scratch, Choices choices, int word) {
        VectorPaths.collect(scratch.leader, choices.rows, Choices.index(word), choices.changes, word);
    }

    @Override
    public void sumPath(Signals signals, Payoffs payoffs, Payoffs riskFree, int word, PathSums sums) {
        VectorPaths.sum(
                signals.bits,
                signals.index(0, word),
                payoffs,
                riskFree.rows,
                Payoffs.index(word),
                sums.values,
                sums.index(PathSums.Kind.EXCESS, word));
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
