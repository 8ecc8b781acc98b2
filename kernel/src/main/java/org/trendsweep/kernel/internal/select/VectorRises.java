package org.trendsweep.kernel.internal.select;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.trendsweep.kernel.internal.tile.Species.L;
import static org.trendsweep.kernel.internal.tile.Species.LANES;
import static org.trendsweep.kernel.internal.tile.Species.LONGS;
import static org.trendsweep.kernel.internal.tile.Species.S;
import static org.trendsweep.kernel.internal.tile.Species.SHORTS;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import org.trendsweep.kernel.internal.tile.Tiles;

/**
 * How far a strategy's sum of returns over the window gains on the leader's within each word of a tile, at most. Every bar is
 * gone over, but in the 16 bits of {@link CoarseReturns}. A word's four quarters run side by side, and are joined at the end.
 */
final class VectorRises {
    private static final int WIDTH = 4 * LANES;

    /** The lowest bit of each quarter. Signals are shifted as whole words, which C2 does in fewer steps than shorts. */
    private static final long LOWEST = 0x0001_0001_0001_0001L;

    private VectorRises() {}

    /**
     * Fills one row of the quarters, for {@link #join}. For the leader's own row it fills the trace too, which the other rows need.
     *
     * @param entering where the bits have the tile's words
     * @param leaving where they have the words in which the tile's last rows leave the window
     * @param next how far before each of those the words that come before them are
     */
    static void rise(
            Selection selection,
            int word,
            long[] bits,
            int entering,
            int leaving,
            int next,
            Contenders contenders,
            int row) {
        short[] coarse = selection.coarse().rows;
        int tile = CoarseReturns.index(word);
        if (selection.leaving() == null) {
            expanding(coarse, tile, bits, entering, next, contenders, row);
        } else {
            rolling(selection, word, bits, entering, leaving, next, contenders, row);
        }
    }

    /** Leaves where each quarter's gain on the leader ends, and how high it goes. The leader itself is measured against Sell. */
    private static void expanding(
            short[] coarse, int tile, long[] bits, int entering, int next, Contenders contenders, int row) {
        boolean leads = row == Contenders.LEADER_RISE;
        short[] trace = contenders.trace;
        short[] reference = leads ? coarse : trace;
        int referenceAt = leads ? tile + CoarseReturns.SOLD * WIDTH : 0;
        LongVector lowest = LongVector.broadcast(L, LOWEST);
        ShortVector penalty = SHORTS.cast(ShortVector.fromArray(S, coarse, tile + CoarseReturns.PENALTY * WIDTH));
        LongVector in = LONGS.cast(LongVector.fromArray(L, bits, entering));
        ShortVector inBefore = SHORTS.cast(LONGS.cast(in.add(in)
                        .or(LONGS.cast(LongVector.fromArray(L, bits, entering - next))
                                .lanewise(LSHR, 63))
                        .and(lowest))
                .reinterpretAsShorts());
        ShortVector sum = ShortVector.zero(S);
        ShortVector gap = sum, high = sum;
        for (int at = 0; at < CoarseReturns.ROWS * WIDTH; at += WIDTH) {
            ShortVector inBuys =
                    SHORTS.cast(LONGS.cast(LONGS.cast(in).and(lowest)).reinterpretAsShorts());
            ShortVector trades = inBuys.lanewise(XOR, inBefore);
            ShortVector pays = inBuys.mul(ShortVector.fromArray(S, coarse, tile + CoarseReturns.ENTERING * WIDTH + at));
            in = LONGS.cast(in).lanewise(LSHR, 1);
            inBefore = inBuys;
            sum = SHORTS.cast(sum).add(SHORTS.cast(pays).sub(penalty.mul(trades)));
            gap = sum.sub(ShortVector.fromArray(S, reference, referenceAt + at));
            high = SHORTS.cast(high).max(gap);
            if (leads) {
                SHORTS.cast(sum).intoArray(trace, at);
            }
        }
        SHORTS.cast(gap).intoArray(contenders.quarters, Contenders.quarters(row, LANES));
        SHORTS.cast(high).intoArray(contenders.quarters, Contenders.quarters(row, LANES) + WIDTH);
    }

    /**
     * As {@link #expanding}, but also subtracts the bars that leave. It is a loop of its own because JDK 17 boxes a vector that
     * changes only in a branch.
     */
    private static void rolling(
            Selection selection,
            int word,
            long[] bits,
            int entering,
            int leaving,
            int next,
            Contenders contenders,
            int row) {
        short[] coarse = selection.coarse().rows;
        int tile = CoarseReturns.index(word);
        int shift = ~selection.window() & 63;
        boolean hasGap = selection.coarse().hasGap[word];
        boolean leads = row == Contenders.LEADER_RISE;
        short[] trace = contenders.trace;
        short[] reference = leads ? coarse : trace;
        int referenceAt = leads ? tile + CoarseReturns.SOLD * WIDTH : 0;
        LongVector lowest = LongVector.broadcast(L, LOWEST);
        ShortVector penalty = SHORTS.cast(ShortVector.fromArray(S, coarse, tile + CoarseReturns.PENALTY * WIDTH));
        LongVector in = LONGS.cast(LongVector.fromArray(L, bits, entering));
        LongVector firstOut =
                LONGS.cast(LongVector.fromArray(L, bits, leaving - next)).lanewise(LSHR, shift);
        LongVector out = firstOut.lanewise(LSHR, 1)
                .or(LONGS.cast(LongVector.fromArray(L, bits, leaving)).lanewise(LSHL, 63 - shift));
        ShortVector inBefore = SHORTS.cast(LONGS.cast(in.add(in)
                        .or(LONGS.cast(LongVector.fromArray(L, bits, entering - next))
                                .lanewise(LSHR, 63))
                        .and(lowest))
                .reinterpretAsShorts());
        ShortVector outBefore = SHORTS.cast(
                LONGS.cast(LONGS.cast(out).add(out).or(firstOut.and(1)).and(lowest))
                        .reinterpretAsShorts());
        ShortVector sum = ShortVector.zero(S);
        ShortVector gap = sum, high = sum;
        for (int at = 0; at < CoarseReturns.ROWS * WIDTH; at += WIDTH) {
            ShortVector inBuys =
                    SHORTS.cast(LONGS.cast(LONGS.cast(in).and(lowest)).reinterpretAsShorts());
            ShortVector outBuys =
                    SHORTS.cast(LONGS.cast(LONGS.cast(out).and(lowest)).reinterpretAsShorts());
            ShortVector outTrades = outBuys.lanewise(XOR, outBefore);
            ShortVector trades = inBuys.lanewise(XOR, inBefore).sub(outTrades);
            ShortVector pays = inBuys.mul(ShortVector.fromArray(S, coarse, tile + CoarseReturns.ENTERING * WIDTH + at))
                    .sub(outBuys.mul(ShortVector.fromArray(S, coarse, tile + CoarseReturns.LEAVING * WIDTH + at)));
            if (hasGap) {
                pays = SHORTS.cast(pays)
                        .sub(SHORTS.cast(outTrades)
                                .mul(ShortVector.fromArray(S, coarse, tile + CoarseReturns.PENALTY_GAP * WIDTH)));
            }
            in = LONGS.cast(in).lanewise(LSHR, 1);
            out = LONGS.cast(out).lanewise(LSHR, 1);
            inBefore = inBuys;
            outBefore = outBuys;
            sum = SHORTS.cast(sum).add(SHORTS.cast(pays).sub(penalty.mul(trades)));
            gap = sum.sub(ShortVector.fromArray(S, reference, referenceAt + at));
            high = SHORTS.cast(high).max(gap);
            if (leads) {
                SHORTS.cast(sum).intoArray(trace, at);
            }
        }
        SHORTS.cast(gap).intoArray(contenders.quarters, Contenders.quarters(row, LANES));
        SHORTS.cast(high).intoArray(contenders.quarters, Contenders.quarters(row, LANES) + WIDTH);
    }

    /** How far the leader's own sum falls, from its trace. */
    static void fall(CoarseReturns coarse, int word, Contenders contenders) {
        int sold = CoarseReturns.index(word) + CoarseReturns.SOLD * WIDTH;
        ShortVector loss = ShortVector.zero(S);
        ShortVector high = loss;
        for (int at = 0; at < CoarseReturns.ROWS * WIDTH; at += WIDTH) {
            loss = SHORTS.cast(ShortVector.fromArray(S, coarse.rows, sold + at))
                    .sub(ShortVector.fromArray(S, contenders.trace, at));
            high = SHORTS.cast(high).max(loss);
        }
        int out = Contenders.quarters(Contenders.LEADER_FALL, LANES);
        SHORTS.cast(loss).intoArray(contenders.quarters, out);
        SHORTS.cast(high).intoArray(contenders.quarters, out + WIDTH);
    }

    /** Finds each word's highest point from where its quarters end and how high they go. */
    static void join(Contenders contenders, int row) {
        ShortVector end = ShortVector.fromArray(S, contenders.quarters, Contenders.quarters(row, LANES));
        ShortVector high = ShortVector.fromArray(S, contenders.quarters, Contenders.quarters(row, LANES) + WIDTH);
        // Shifting a word by 16 bits moves each quarter's value to the next quarter.
        ShortVector start = SHORTS.cast(
                LONGS.cast(LONGS.cast(SHORTS.cast(end).reinterpretAsLongs()).lanewise(LSHL, 16))
                        .reinterpretAsShorts());
        start = start.add(SHORTS.cast(
                LONGS.cast(LONGS.cast(SHORTS.cast(start).reinterpretAsLongs()).lanewise(LSHL, 16))
                        .reinterpretAsShorts()));
        high = SHORTS.cast(high)
                .add(start.add(
                        SHORTS.cast(LONGS.cast(LONGS.cast(SHORTS.cast(start).reinterpretAsLongs())
                                        .lanewise(LSHL, 32))
                                .reinterpretAsShorts())));
        high = high.max(SHORTS.cast(
                LONGS.cast(LONGS.cast(SHORTS.cast(high).reinterpretAsLongs()).lanewise(LSHL, 16))
                        .reinterpretAsShorts()));
        high = high.max(SHORTS.cast(
                LONGS.cast(LONGS.cast(SHORTS.cast(high).reinterpretAsLongs()).lanewise(LSHL, 32))
                        .reinterpretAsShorts()));
        LONGS.cast(LONGS.cast(SHORTS.cast(high).reinterpretAsLongs()).lanewise(LSHR, 48))
                .intoArray(contenders.rises, Tiles.ORIGIN + row * LANES);
    }
}
