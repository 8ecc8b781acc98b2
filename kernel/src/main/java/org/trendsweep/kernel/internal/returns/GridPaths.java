package org.trendsweep.kernel.internal.returns;

import org.trendsweep.kernel.internal.tile.Tiles;

/**
 * The {@link PathSums} of every strategy of a grid. It follows {@link GridTotals}, and so sums only the words that differ from the
 * strategy before, with a strategy in each lane. An instance is reused from job to job.
 */
public final class GridPaths {
    /** Takes each strategy's sums in turn. They last only until it returns. */
    public interface Listener {
        /** {@code repeated} says that the strategy has the same signals as the one before it. */
        void take(int strategy, PathSums sums, boolean repeated);
    }

    /** The sums of each distinct word of signals that the totals list. {@link #current} has those of one strategy's words. */
    private final PathSums listed = new PathSums();

    private final PathSums current = new PathSums();

    /** One word's payoffs and market returns, in every lane. */
    private final Payoffs wordPayoffs = new Payoffs();

    private final MarketReturns wordMarket = new MarketReturns();
    private final long[] before = new long[Tiles.MAX_LANES];
    private MarketReturns market = wordMarket;
    private Listener listener = (strategy, sums, repeated) -> {};

    public void reset(MarketReturns returns, Listener next) {
        market = returns;
        listener = next;
    }

    void start(Payoffs payoffs, int words, int slots, int bars) {
        listed.reserve(slots);
        current.reserve(words);
        // If the bars fill their last word exactly, the statistics read one more word, which must hold empty sums.
        ScalarPaths.sum(0, 0, payoffs, market, 0, 0, current, bars / Tiles.ROWS);
    }

    /** Sums the words of signals that the totals list from {@code from} to {@code to}, over the first {@code rows} bars of a word. */
    void sum(ReturnKernel kernel, GridTotals totals, int from, int to, Payoffs payoffs, int word, int rows) {
        int lanes = kernel.lanes();
        if (rows < Tiles.ROWS) {
            for (int at = from; at < to; at++) {
                ScalarPaths.sum(
                        totals.words[at],
                        totals.earlier[at] << 63,
                        payoffs,
                        market,
                        word,
                        rows,
                        listed,
                        at - Tiles.ORIGIN);
            }
        } else if (from < to) {
            wordPayoffs.repeat(kernel, payoffs, word);
            wordMarket.repeat(kernel, market, word);
            for (int at = from; at < to; at += lanes) {
                for (int lane = 0; lane < lanes; lane++) {
                    before[lane] = totals.earlier[at + lane] << 63;
                }
                kernel.sumPath(totals.words, at, before, 0, wordPayoffs, wordMarket, 0, listed, at - Tiles.ORIGIN);
            }
        }
    }

    /** Puts a listed word in place of the one that the strategy before had. */
    void take(int at, int word) {
        current.copy(listed, at - Tiles.ORIGIN, word);
    }

    void end(int strategy, boolean repeated) {
        listener.take(strategy, current, repeated);
    }
}
