package org.trendsweep.kernel.internal.filter;

import java.util.Arrays;
import org.trendsweep.kernel.internal.tile.Tiles;

/** Where a pass of recursive filters over a series has got to: their values, and the changes that they have yet to read. */
public final class FilterState {
    /**
     * Added to every change. In a long halt the filters then settle here, far inside the dead band, and never reach the
     * subnormal numbers, on which processors are a hundred times slower.
     */
    private static final double TINY = 1e-290;

    /** Three values for each filter. */
    double[] values = {};

    /** Three values for each strategy of {@code RecursiveAverages}: all the first ones, then the second, then the third. */
    public double[] averages = {};

    /** For each high-pass filter, the negated changes: {@link #past} of them before the tile, and then the tile's own. */
    public double[][] inputs = {};

    /** For each bar of the tile, the dead band and the negated terms that all strategies share. */
    public final double[] band = new double[Tiles.ROWS * Tiles.MAX_LANES];

    public final double[] shared = new double[band.length];

    /** One over the dead band, where indicators are compared with bands. */
    public final double[] overBand = new double[band.length];

    /** Working space for a tile of changes. */
    public final double[] lagged = new double[band.length];

    public int past;

    /** The index in the levels of the next tile's first bar. */
    public int next;

    private double[] highPasses = {};
    private double[] lowPassed = {};
    private int tile;

    /** Starts a whole number of tiles before the first signal, and at or before the first price. */
    void start(Levels levels, double[] highPasses, int past, int filters, int lanes) {
        this.highPasses = highPasses;
        this.past = past;
        tile = Tiles.ROWS * lanes;
        next = levels.firstSignal - (levels.firstSignal + tile - 1) / tile * tile;
        values = zeros(values, 3 * filters);
        lowPassed = zeros(lowPassed, highPasses.length);
        if (inputs.length < highPasses.length) {
            inputs = new double[highPasses.length][0];
        }
        for (int input = 0; input < highPasses.length; input++) {
            inputs[input] = zeros(inputs[input], past + tile);
        }
    }

    /** The array, or a longer one, with zeros up to the length. */
    public static double[] zeros(double[] array, int length) {
        if (array.length < length) {
            return new double[length];
        }
        Arrays.fill(array, 0, length, 0);
        return array;
    }

    /** Moves on to the next tile's changes. */
    void advance(Levels levels) {
        double[] series = levels.values;
        int first = Math.max(0, Math.min(tile, 1 - next));
        int end = Math.max(first, Math.min(tile, series.length - next));
        for (int input = 0; input < highPasses.length; input++) {
            double[] changes = inputs[input];
            System.arraycopy(changes, tile, changes, 0, past);
            Arrays.fill(changes, past, past + first, 0);
            for (int bar = first; bar < end; bar++) {
                changes[past + bar] = series[next + bar - 1] - series[next + bar] + TINY;
            }
            Arrays.fill(changes, past + end, past + tile, TINY);
            if (highPasses[input] != LinearFilter.Exponential.ALL_PASS) {
                highPass(input, first);
            }
        }
        next += tile;
    }

    private void highPass(int input, int first) {
        double[] changes = inputs[input];
        double decay = highPasses[input];
        double average = lowPassed[input];
        for (int at = past + first; at < past + tile; at++) {
            average = decay * average + (1 - decay) * changes[at];
            changes[at] = changes[at] - average + TINY;
        }
        lowPassed[input] = average;
    }
}
