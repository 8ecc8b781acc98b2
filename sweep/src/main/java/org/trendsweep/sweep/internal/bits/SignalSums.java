package org.trendsweep.sweep.internal.bits;

import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.returns.Payoffs;
import org.trendsweep.kernel.internal.returns.Score;
import org.trendsweep.kernel.internal.returns.WordSums;
import org.trendsweep.kernel.internal.tile.Tiles;
import org.trendsweep.sweep.internal.parallel.Workers;

/** Some strategies' signals, and the sums of their returns over each word, which the windows and the grid share. */
public final class SignalSums implements AutoCloseable {
    public final Signals signals;

    /** Each word's sums, and those of its last {@link #tailRows}. */
    final WordSums whole;

    final WordSums tails;

    private final Payoffs payoffs;
    private final Workers workers;

    /** What the sums are for; null until they are made. */
    private @Nullable Score score;

    private int tailRows;

    public SignalSums(Signals signals, Payoffs payoffs, Workers workers) {
        this.signals = signals;
        this.payoffs = payoffs;
        this.workers = workers;
        whole = workers.buffers().sums.take();
        tails = workers.buffers().sums.take();
    }

    boolean areFor(Score wanted) {
        return score == wanted;
    }

    /** Makes the sums, unless those in hand will do. Any tails will do for a window that does not roll. */
    void sum(Score wanted, boolean rolling, int rows) {
        if (areFor(wanted) && (!rolling || rows == tailRows)) {
            return;
        }
        score = wanted;
        tailRows = rolling ? rows : -1;
        whole.reset(signals.strategies(), signals.words());
        if (rolling) {
            tails.reset(signals.strategies(), signals.words());
        }
        workers.forEachRun(
                signals.words(),
                (from, to) -> whole.compute(
                        workers.kernel().returns(), signals, payoffs, wanted, from, to, rows, rolling ? tails : null));
    }

    /** A grid puts a strategy in each lane, which wastes most lanes on a few. Word sums fill them, and give the same scores. */
    void sumIfFew() {
        if (signals.strategies() < Tiles.MAX_LANES) {
            sum(Score.SHARPE, false, 0);
        }
    }

    @Override
    public void close() {
        workers.buffers().sums.give(tails);
        workers.buffers().sums.give(whole);
    }
}
