package org.trendsweep.kernel.internal.indicator;

import java.util.stream.DoubleStream;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.filter.FilterState;
import org.trendsweep.kernel.internal.filter.Levels;
import org.trendsweep.kernel.internal.tile.Tiles;

/** Recursive averages, compared with some bands. A line is one word of bars, with a strategy in each lane. */
final class BandedAverages extends Indicators {
    /** The lines come divided by their bars' dead bands. */
    private static final double[] ONES = DoubleStream.generate(() -> 1)
            .limit(Tiles.ORIGIN + Tiles.ROWS * Tiles.MAX_LANES)
            .toArray();

    private final RecursiveAverages plain;
    private final Bands bands;

    BandedAverages(RecursiveAverages plain, Bands bands) {
        this.plain = plain;
        this.bands = bands;
    }

    @Override
    public int count() {
        return plain.count() * bands.layers();
    }

    @Override
    public int pieces(int words) {
        return plain.pieces(words);
    }

    @Override
    public void compute(
            IndicatorKernel kernel, Levels levels, int piece, Signals signals, int[] rows, Scratch scratch) {
        int lanes = kernel.lanes();
        int from = piece * RecursiveAverages.BLOCK;
        int to = Math.min(plain.count(), plain.end(piece, signals.words()));
        int first = Tiles.ORIGIN + plain.sharedLength(lanes);
        scratch.reserve(
                first + BandLines.LINES * Scratch.LINE_ROWS * lanes,
                Tiles.ORIGIN + BandLines.outputs(bands, (to - from) / lanes + 2) * lanes);
        BandLines lines = scratch.banded;
        lines.start(bands, first, lanes, ONES);
        FilterState state = scratch.filters;
        for (int word = plain.start(levels, lanes, scratch); word < signals.words(); word += lanes) {
            plain.advance(levels, lanes, scratch);
            plain.sumShared(lanes, scratch);
            for (int bar = 0; bar < Tiles.ROWS * lanes; bar++) {
                state.overBand[bar] = 1 / state.band[bar];
            }
            for (int lane = 0; lane < lanes; lane++) {
                for (int at = from; at < to; at += 2 * lanes) {
                    kernel.bands().smoothInto(plain, at, lane * Tiles.ROWS, state, scratch.buffer, lines.next(0));
                    lines.advance(kernel, scratch, 2);
                }
                lines.finish(kernel, scratch);
                if (word >= 0) {
                    store(scratch.words, lanes, from, to, signals, rows, word + lane);
                }
            }
        }
    }

    private void store(long[] words, int lanes, int from, int to, Signals signals, int[] rows, int word) {
        for (int layer = 0; layer < bands.layers(); layer++) {
            int firstRow = layer * plain.count();
            for (int pass = from; pass < to; pass += BandLines.PASS * lanes) {
                // A pass's lines lie side by side.
                int at = Tiles.ORIGIN + BandLines.output(bands, (pass - from) / lanes, layer) * lanes - pass;
                for (int strategy = pass, end = Math.min(to, pass + BandLines.PASS * lanes);
                        strategy < end;
                        strategy++) {
                    signals.bits[signals.index(rows[firstRow + strategy], word)] = words[at + strategy];
                }
            }
        }
    }
}
