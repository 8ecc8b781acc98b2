package org.trendsweep.kernel.internal;

/** Recursive averages, compared with the edges of some bands. A line is one word of bars, with a strategy in each lane. */
final class BandedAverages extends Indicators {
    private final RecursiveAverages plain;
    private final Bands bands;

    BandedAverages(RecursiveAverages plain, Bands bands) {
        this.plain = plain;
        this.bands = bands;
    }

    @Override
    public int count() {
        return plain.count() * bands.edges();
    }

    @Override
    public int pieces(int words) {
        return plain.pieces(words);
    }

    @Override
    public void compute(Kernel kernel, Levels levels, int piece, Signals signals, int[] rows, Scratch scratch) {
        int lanes = kernel.lanes();
        int from = piece * RecursiveAverages.BLOCK;
        int to = Math.min(plain.count(), plain.end(piece, signals.words()));
        int first = Tiles.ORIGIN + plain.sharedLength(lanes);
        scratch.reserve(
                first + BandLines.lines(bands) * Scratch.LINE_ROWS * lanes,
                Tiles.ORIGIN + BandLines.outputs(bands, (to - from + lanes - 1) / lanes) * lanes);
        BandLines lines = scratch.banded;
        lines.start(kernel, bands, scratch, first, true);
        FilterState state = scratch.filters;
        for (int word = plain.start(levels, lanes, scratch); word < signals.words(); word += lanes) {
            plain.advance(levels, lanes, scratch);
            plain.sumShared(lanes, scratch);
            for (int bar = 0; bar < Tiles.ROWS * lanes; bar++) {
                state.overBand[bar] = 1 / state.band[bar];
            }
            for (int lane = 0; lane < lanes; lane++) {
                for (int at = from; at < to; at += lanes) {
                    kernel.smoothInto(plain, at, lane * Tiles.ROWS, state, scratch.panel, lines.next(0));
                    lines.advance(kernel, scratch, 1);
                }
                lines.finish(kernel, scratch);
                if (word >= 0) {
                    store(scratch.words, lanes, from, to, signals, rows, word + lane);
                }
            }
        }
    }

    private void store(long[] words, int lanes, int from, int to, Signals signals, int[] rows, int word) {
        for (int edge = 0; edge < bands.edges(); edge++) {
            for (int first = from, line = 0; first < to; first += lanes, line++) {
                int at = Tiles.ORIGIN + BandLines.output(bands, line, edge) * lanes;
                for (int strategy = first; strategy < Math.min(to, first + lanes); strategy++) {
                    signals.bits[signals.index(rows[edge * plain.count() + strategy], word)] = words[at++];
                }
            }
        }
    }
}
