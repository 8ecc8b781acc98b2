package org.trendsweep.kernel.internal.indicator;

import org.trendsweep.kernel.internal.filter.Levels;

/**
 * Takes indicators a line at a time and compares them with some {@link Bands}, four lines to a pass. A line holds the dead band
 * less the indicator, so it is negative on Buy. An instance is reused from tile to tile.
 */
final class BandLines {
    static final int PASS = Crossovers.SLOW;

    /** The lines that this needs in the buffer: one spare, and two passes that take turns, so that a writer may run a pass ahead. */
    static final int LINES = 2 * PASS + 1;

    /** Says that no line is to be subtracted. */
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

    /** Starts a tile. Its lines go to the buffer from {@code at} on, and the dead bands must be on the same scale as the lines. */
    void start(Bands bands, int at, int lanes, double[] tileOfDeadBands) {
        widths = bands.widths;
        deadBands = tileOfDeadBands;
        first = at;
        stride = Scratch.LINE_ROWS * lanes;
        written = 0;
    }

    /** Where in the buffer to write the next line, or the one that comes {@code ahead} lines after it. */
    int next(int ahead) {
        return first + ((written + ahead) & (2 * PASS - 1)) * stride;
    }

    /** Where to write a line that the kernel must produce but no strategy uses. */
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

    /** Compares a whole pass of lines that are already in the buffer, after subtracting another line from each. */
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

    /** Compares the last pass, even if it is not full. The next line is then number 0 again. */
    void finish(IndicatorKernel kernel, Scratch scratch) {
        advance(kernel, scratch, -written & (PASS - 1));
        written = 0;
    }
}
