package org.trendsweep.kernel.internal;

import java.util.Arrays;

/**
 * Takes indicators a line at a time and compares them with some {@link Bands}, four lines to a pass. A line holds the dead band
 * less the indicator, so it is negative on Buy. An instance is reused from tile to tile.
 */
final class BandLines {
    static final int PASS = Crossovers.SLOW;

    /** Two passes' lines take turns, so that a writer may run up to a pass ahead. A spare line and the edges follow them. */
    private static final int SPARE = 2 * PASS;

    private int first;
    private int stride;
    private int edges;
    private int written;

    /** The lines that it takes in the panel. */
    static int lines(Bands bands) {
        return SPARE + 1 + bands.edges();
    }

    /** The rows of words that this many indicators fill. */
    static int outputs(Bands bands, int indicators) {
        return (indicators + PASS - 1) / PASS * PASS * bands.edges();
    }

    /** The row of words for an indicator and an edge, counted over all bands. */
    static int output(Bands bands, int indicator, int edge) {
        return (indicator / PASS * bands.edges() + edge) * PASS + indicator % PASS;
    }

    /**
     * Takes the panel's lines from {@code at} on, and draws the edges.
     *
     * @param inDeadBands whether the indicators will come divided by their bars' dead bands
     */
    void start(Kernel kernel, Bands bands, Scratch scratch, int at, boolean inDeadBands) {
        first = at;
        stride = Scratch.LINE_ROWS * kernel.lanes();
        edges = bands.edges();
        written = 0;
        int scale = spare();
        if (inDeadBands) {
            Arrays.fill(scratch.panel, scale, scale + stride, 1);
        } else {
            System.arraycopy(scratch.band, Tiles.ORIGIN, scratch.panel, scale, Tiles.ROWS * kernel.lanes());
        }
        for (int edge = 0; edge < edges; edge++) {
            double width = bands.widths[edge / 2] / Levels.DEAD_BAND;
            kernel.mix(scratch.panel, edge(edge), edge % 2 == Bands.UPPER ? -width : width, scale, 0, scale, 0, scale);
        }
    }

    /** Where to write the indicator that comes this many after the next. */
    int next(int ahead) {
        return first + ((written + ahead) & (2 * PASS - 1)) * stride;
    }

    /** Where to write what nobody needs. */
    int spare() {
        return first + SPARE * stride;
    }

    private int edge(int edge) {
        return spare() + (1 + edge) * stride;
    }

    /** Notes that up to a pass of further indicators have been written. */
    void advance(Kernel kernel, Scratch scratch, int indicators) {
        int pass = written / PASS;
        written += indicators;
        if (written / PASS > pass) {
            for (int edge = 0; edge < edges; edge += 2) {
                kernel.compare(
                        scratch,
                        (pass * edges + edge) * PASS,
                        edge(edge),
                        edge(edge + 1),
                        first + pass % 2 * PASS * stride);
            }
        }
    }

    /** Compares what is left. The next indicator is then number 0 again. */
    void finish(Kernel kernel, Scratch scratch) {
        advance(kernel, scratch, -written & (PASS - 1));
        written = 0;
    }
}
