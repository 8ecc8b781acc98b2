package org.trendsweep.kernel.internal.indicator;

import org.trendsweep.kernel.internal.filter.Levels;

/**
 * Takes indicators a line at a time and compares them with some {@link Bands}, four lines to a pass. A line holds the dead band
 * less the indicator, so it is negative on Buy. An instance is reused from tile to tile.
 */
final class BandLines {
    static final int PASS = Crossovers.SLOW;

    /** What it takes in the buffer: two passes' lines, which take turns so that a writer may run a pass ahead, and a spare one. */
    static final int LINES = 2 * PASS + 1;

    /** In place of a line that is subtracted from the others. */
    static final int NONE = -1;

    private double[] widths = {};
    private double[] deadBands = {};
    private int first;
    private int stride;
    private int written;

    /** The rows of words that this many lines fill. */
    static int outputs(Bands bands, int lines) {
        return (lines + PASS - 1) / PASS * PASS * bands.layers();
    }

    /** The row of words for a line and a layer. */
    static int output(Bands bands, int line, int layer) {
        return (line / PASS * bands.layers() + layer) * PASS + line % PASS;
    }

    /** Takes the buffer's lines from {@code at} on, and a tile of the dead bands on the scale of the lines. */
    void start(Bands bands, int at, int lanes, double[] tileOfDeadBands) {
        widths = bands.widths;
        deadBands = tileOfDeadBands;
        first = at;
        stride = Scratch.LINE_ROWS * lanes;
        written = 0;
    }

    /** Where to write the line that comes this many after the next. */
    int next(int ahead) {
        return first + ((written + ahead) & (2 * PASS - 1)) * stride;
    }

    /** Where to write what nobody needs. */
    int spare() {
        return first + 2 * PASS * stride;
    }

    /** Notes that up to a pass of further lines have been written. */
    void advance(IndicatorKernel kernel, Scratch scratch, int lines) {
        int pass = written / PASS;
        written += lines;
        if (written / PASS > pass) {
            compare(kernel, scratch, pass, first + pass % 2 * PASS * stride, NONE);
        }
    }

    /** Takes a whole pass of lines where they are, each less another line. */
    void takeDifferences(IndicatorKernel kernel, Scratch scratch, int lines, int subtracted) {
        compare(kernel, scratch, written / PASS, lines, subtracted);
        written += PASS;
    }

    private void compare(IndicatorKernel kernel, Scratch scratch, int pass, int lines, int subtracted) {
        int output = pass * PASS * (1 + widths.length);
        kernel.bands().signsAndOutside(scratch, output, lines, subtracted, deadBands, widths[0] / Levels.DEAD_BAND);
        for (int band = 1; band < widths.length; band++) {
            kernel.bands()
                    .outside(
                            scratch,
                            output + (1 + band) * PASS,
                            lines,
                            subtracted,
                            deadBands,
                            widths[band] / Levels.DEAD_BAND);
        }
    }

    /** Compares what is left. The next line is then number 0 again. */
    void finish(IndicatorKernel kernel, Scratch scratch) {
        advance(kernel, scratch, -written & (PASS - 1));
        written = 0;
    }
}
