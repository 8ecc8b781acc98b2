package org.trendsweep.sweep.internal.bits;

import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.returns.Payoffs;
import org.trendsweep.kernel.internal.returns.WordSums;
import org.trendsweep.kernel.internal.select.Choices;
import org.trendsweep.kernel.internal.select.CoarseReturns;
import org.trendsweep.kernel.internal.select.Criterion;
import org.trendsweep.kernel.internal.select.Selection;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.parallel.Workers;

/** The bit engine's search for the best strategy in one window on one asset. Several sets of strategies may use it at once. */
public final class WindowSearch {
    private final Criterion criterion;
    private final Payoffs payoffs;
    private final @Nullable Payoffs leaving;
    private final CoarseReturns coarse;
    private final Workers workers;

    public WindowSearch(Criterion criterion, Sample sample, Payoffs payoffs, Workers workers) {
        this.criterion = criterion;
        this.payoffs = payoffs;
        this.workers = workers;
        leaving = criterion.rolling() ? PayoffTables.leaving(criterion.window(), payoffs, sample, workers) : null;
        coarse = workers.buffers().coarse.take();
        coarse.reset(sample.bars());
        if (!criterion.isShort()) {
            workers.forEachRun(
                    sample.words(),
                    (from, to) -> coarse.fill(
                            workers.kernel().select(),
                            payoffs,
                            leaving,
                            criterion.window(),
                            from,
                            to,
                            workers.buffers().leaders));
        }
    }

    /** Finds the leader before each bar. The caller gives the result back to its pool. */
    public Choices leaders(SignalSums sums) {
        Signals signals = sums.signals;
        sums.sum(criterion.score(), criterion.rolling(), criterion.tailRows());
        WordSums base = workers.buffers().sums.take();
        base.reset(signals.strategies(), signals.words());
        workers.forEachIfLong(
                signals.words(), signals.strategies(), row -> criterion.sumBases(sums.whole, sums.tails, row, base));

        Choices choices = workers.buffers().choices.take();
        choices.reset(signals.words(), workers.kernel().lanes());
        Selection selection = new Selection(signals, payoffs, leaving, criterion, sums.whole, sums.tails, base, coarse);
        workers.forEachRun(
                signals.words(),
                (from, to) ->
                        selection.choose(workers.kernel().select(), from, to, choices, workers.buffers().leaders));
        workers.buffers().sums.give(base);
        return choices;
    }

    /** Gives its buffers back to their pools. */
    public void release() {
        workers.buffers().coarse.give(coarse);
        if (leaving != null) {
            workers.buffers().payoffs.give(leaving);
        }
    }
}
