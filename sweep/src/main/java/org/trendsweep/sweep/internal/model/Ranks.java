package org.trendsweep.sweep.internal.model;

import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.bits.Signals;

/** How one asset stands against the others, under each strategy, for each scored bar and the one after the data ends. */
public final class Ranks {
    /** Set where the asset is among the leaders. */
    private final Signals leading;

    /** Set where it is not among the laggards; null without short selling. */
    private final @Nullable Signals ahead;

    /** By a strategy's index in the plan, its row of those. Strategies that differ only in their filters share one. */
    private final int[] rows;

    /** For each bar, the slots that share the capital. */
    final int[] slots;

    private final boolean relative;

    public Ranks(Signals leading, @Nullable Signals ahead, int[] rows, int[] slots, boolean relative) {
        this.leading = leading;
        this.ahead = ahead;
        this.rows = rows;
        this.slots = slots;
        this.relative = relative;
    }

    /** Whether the ranks alone decide, so that no signal is needed. */
    public boolean alone() {
        return relative;
    }

    /** Of a word of bars on which a strategy's own forecast is long, those on which it is held long. */
    public long longs(int strategy, int word, long own) {
        return leading.word(rows[strategy], word) & (relative ? -1 : own);
    }

    /** The same for the short side. */
    public long shorts(int strategy, int word, long own) {
        return ahead == null ? 0 : ~ahead.word(rows[strategy], word) & (relative ? -1 : own);
    }

    /** Applies {@link #longs} to a row of signals. */
    public void keepLongs(int strategy, Signals signals, int row) {
        for (int word = 0, at = signals.index(row, 0); word < signals.words(); word++, at++) {
            signals.bits[at] = longs(strategy, word, signals.bits[at]);
        }
    }

    /** Whether a forecast of this sign is kept on a bar. */
    public boolean keeps(int strategy, int bar, double forecast) {
        long kept = forecast > 0 ? longs(strategy, bar >>> 6, -1) : shorts(strategy, bar >>> 6, -1);
        return (kept >>> bar & 1) != 0;
    }
}
