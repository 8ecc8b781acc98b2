package org.trendsweep.kernel.internal.select;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.returns.Payoffs;
import org.trendsweep.kernel.internal.returns.Score;
import org.trendsweep.kernel.internal.tile.Columns;
import org.trendsweep.kernel.internal.tile.Species;

/** Rules out most strategies by their bounds, and compares the rest bar by bar. */
public final class VectorSelect implements SelectKernel {
    @Override
    public int lanes() {
        return Species.LANES;
    }

    @Override
    public void round(Payoffs entering, @Nullable Payoffs leaving, int word, CoarseReturns coarse, Leaders leaders) {
        leaders.rounding().round(entering, leaving, word, coarse);
    }

    @Override
    public void select(Selection selection, int word, int from, int to, Leaders leaders) {
        if (selection.criterion().isShort()) {
            selectAmongAll(selection, word, from, to, leaders);
            return;
        }
        int lanes = Species.LANES;
        Contenders contenders = leaders.contenders;
        int passes = VectorBounds.find(selection, word, contenders);
        for (int pass = 0; pass < passes; pass++) {
            contenders.gather(selection, word, pass, lanes);
            if (passes == 1) {
                VectorWindows.appoint(contenders.bases, 2 * lanes, leaders.leader);
                return;
            }
            double[] suffix =
                    suffixes(selection, contenders.bits, Contenders.leaving(lanes), lanes, word, from, to, leaders);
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
                    leaders.leader);
        }
    }

    @Override
    public void collect(Leaders leaders, Choices choices, int word) {
        VectorWindows.collect(leaders.leader, choices.rows, Choices.index(word), choices.changes, word);
    }

    @Override
    public void sumEnds(ColumnSelection selection, Columns returns, int end) {
        VectorColumns.sumEnds(selection, returns, end);
    }

    @Override
    public void challenge(ColumnSelection selection, Columns returns, int from, int to) {
        VectorColumns.challenge(selection, returns, from, to);
    }

    private static void selectAmongAll(Selection selection, int word, int from, int to, Leaders leaders) {
        Signals signals = selection.signals();
        // A short window has no whole word, and so no base.
        double[] bases = leaders.contenders.bases;
        Arrays.fill(bases, 0, Species.LANES, 0);
        Arrays.fill(bases, Species.LANES, 2 * Species.LANES, Score.FLOOR);
        for (int strategy = 0; strategy < signals.strategies(); strategy++) {
            int at = signals.index(strategy, word);
            Arrays.fill(bases, 2 * Species.LANES, 3 * Species.LANES, strategy);
            double[] suffix = suffixes(selection, signals.bits, at, 1, word, from, to, leaders);
            VectorWindows.challenge(selection, signals.bits, at, 1, bases, word, from, to, suffix, leaders.leader);
        }
    }

    private static double[] suffixes(
            Selection selection, long[] bits, int at, int next, int word, int from, int to, Leaders leaders) {
        Payoffs leaving = selection.leaving();
        if (leaving == null) {
            return leaders.zeros;
        }
        VectorWindows.suffixes(bits, at, next, selection, leaving.index(word), from, to, leaders.suffix);
        return leaders.suffix;
    }
}
