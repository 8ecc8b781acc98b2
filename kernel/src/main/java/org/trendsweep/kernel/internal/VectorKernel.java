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
    public void product(WeightMatrix weights, int at, int lags, Scratch scratch) {
        VectorSignals.product(weights.packed, at, lags, scratch.panel, weights.lags(), scratch.band, scratch.staged);
    }

    @Override
    public void pack(Scratch scratch, int output) {
        VectorSignals.pack(scratch.staged, scratch.words, output);
    }

    @Override
    public void recur(
            Recurrence recurrence,
            double[] panel,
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
        VectorLines.recur(recurrence, panel, terms, anchored, top, u, v, scales, scalesAt, factors, step, words);
    }

    @Override
    public void recurInto(
            Recurrence recurrence,
            double[] panel,
            int terms,
            boolean anchored,
            int top,
            int u,
            int v,
            double[] scales,
            int scalesAt,
            double[] factors,
            int step,
            double[] gains,
            int[] targets) {
        VectorValues.recur(
                recurrence, panel, terms, anchored, top, u, v, scales, scalesAt, factors, step, gains, targets);
    }

    @Override
    public void mix(double[] panel, int target, double a, int first, double b, int second, double c, int third) {
        VectorLines.mix(panel, target, a, first, b, second, c, third);
    }

    @Override
    public void signs(
            Scratch scratch, int output, double size, double a, int first, double b, int second, double c, int third) {
        VectorLines.signs(scratch, output, size, a, first, b, second, c, third);
    }

    @Override
    public void compare(Scratch scratch, int output, int firstFast, int secondFast, int slow) {
        VectorLines.compare(scratch, output, firstFast, secondFast, slow);
    }

    @Override
    public void signsAndOutside(Scratch scratch, int output, int lines, int subtracted, double[] scales, double width) {
        VectorBands.signsAndOutside(scratch, output, lines, subtracted, scales, width);
    }

    @Override
    public void outside(Scratch scratch, int output, int lines, int subtracted, double[] scales, double width) {
        VectorBands.outside(scratch, output, lines, subtracted, scales, width);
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
    public void smoothInto(RecursiveAverages averages, int at, int bar, FilterState state, double[] panel, int line) {
        if (averages.repeated) {
            VectorValues.thrice(averages, at, bar, state, panel, line);
            VectorValues.thrice(
                    averages, at + Species.LANES, bar, state, panel, line + Scratch.LINE_ROWS * Species.LANES);
        } else {
            VectorValues.once(averages, at, bar, state, panel, line);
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

    @Override
    public void accumulate(
            Signals signals, Payoffs payoffs, Score score, int word, int cut, @Nullable WordSums tails, WordSums sums) {
        int tile = Payoffs.index(word);
        for (int strategy = 0; strategy < signals.strategies(); strategy++) {
            int at = signals.index(strategy, word);
            int sumAt = sums.index(strategy, word);
            if (tails == null) {
                VectorWindows.accumulate(
                        signals.bits, at, payoffs, tile, score, 0, Tiles.ROWS, WordSums.ZERO, 0, sums, sumAt);
            } else {
                VectorWindows.accumulate(
                        signals.bits, at, payoffs, tile, score, cut, Tiles.ROWS, WordSums.ZERO, 0, tails, sumAt);
                VectorWindows.accumulate(signals.bits, at, payoffs, tile, score, 0, cut, tails, sumAt, sums, sumAt);
            }
        }
    }

    @Override
    public long differences(Signals signals, int strategy, int word, int length, long[] spare) {
        VectorSignals.differences(
                signals.bits, signals.index(strategy, word), signals.index(strategy - 1, word), length, spare);
        long marks = 0;
        for (int lane = 0; lane < Species.LANES; lane++) {
            marks |= spare[lane] << lane;
        }
        return marks;
    }

    @Override
    public void sumWords(Totals totals, int from, int to, Payoffs payoffs, int word) {
        int first = Payoffs.cell(word, Species.LANES);
        for (int at = from; at < to; at += Species.LANES) {
            VectorWindows.sumWords(totals, at, payoffs, first);
        }
    }

    @Override
    public void select(Selection selection, int word, int from, int to, Scratch scratch) {
        if (selection.isShort()) {
            selectAmongAll(selection, word, from, to, scratch);
            return;
        }
        int lanes = Species.LANES;
        Contenders contenders = scratch.contenders;
        int passes = VectorBounds.find(selection, word, contenders);
        for (int pass = 0; pass < passes; pass++) {
            contenders.gather(selection, word, pass, lanes);
            if (passes == 1) {
                VectorWindows.appoint(contenders.bases, 2 * lanes, scratch.leader);
                return;
            }
            double[] suffix =
                    suffixes(selection, contenders.bits, Contenders.leaving(lanes), lanes, word, from, to, scratch);
            VectorWindows.challenge(
                    selection,
                    contenders.bits,
                    Contenders.entering(lanes),
                    lanes,
                    contenders.bases,
                    word,
                    from,
                    to,
                    suffix,
                    scratch.leader);
        }
    }

    private static void selectAmongAll(Selection selection, int word, int from, int to, Scratch scratch) {
        Signals signals = selection.signals();
        // A short window has no whole word, and so no base.
        double[] bases = scratch.contenders.bases;
        Arrays.fill(bases, 0, Species.LANES, 0);
        Arrays.fill(bases, Species.LANES, 2 * Species.LANES, Score.FLOOR);
        for (int strategy = 0; strategy < signals.strategies(); strategy++) {
            int at = signals.index(strategy, word);
            Arrays.fill(bases, 2 * Species.LANES, 3 * Species.LANES, strategy);
            double[] suffix = suffixes(selection, signals.bits, at, 1, word, from, to, scratch);
            VectorWindows.challenge(selection, signals.bits, at, 1, bases, word, from, to, suffix, scratch.leader);
        }
    }

    private static double[] suffixes(
            Selection selection, long[] bits, int at, int next, int word, int from, int to, Scratch scratch) {
        Payoffs leaving = selection.leaving();
        if (leaving == null) {
            return scratch.zeros;
        }
        VectorWindows.suffixes(
                bits, at, next, leaving, Payoffs.index(word), selection.score(), from, to, scratch.suffix);
        return scratch.suffix;
    }

    @Override
    public void collect(Scratch scratch, Choices choices, int word) {
        VectorPaths.collect(scratch.leader, choices.rows, Choices.index(word), choices.changes, word);
    }

    @Override
    public void sumPath(
            long[] bits,
            int at,
            long[] before,
            int beforeAt,
            Payoffs payoffs,
            Payoffs riskFree,
            int word,
            PathSums sums,
            int slot) {
        VectorPaths.sum(
                bits,
                at,
                before,
                beforeAt,
                payoffs,
                riskFree.rows,
                Payoffs.index(word),
                sums.values,
                PathSums.index(PathSums.Kind.EXCESS, slot));
    }

    @Override
    public void repeat(long[] source, int at, long[] target) {
        VectorPaths.repeat(source, at, target);
    }

    @Override
    public void pool(
            DatedSums.Word bars,
            long rows,
            int at,
            int stride,
            long reference,
            long lateReference,
            long[] block,
            int lane) {
        VectorPool.add(bars, rows, at, stride, reference, lateReference, block, lane);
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
