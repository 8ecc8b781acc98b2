package org.trendsweep.kernel.internal;

import java.util.Arrays;

/**
 * Prices or log prices, lined up with the scored bars.
 */
public final class Levels {
    /** An indicator must exceed this share of the price to buy, so that a true tie sells whatever the rounding. */
    public static final double DEAD_BAND = 1e-12;

    final double[] values;
    final boolean logarithmic;
    final int firstSignal;

    /** Wraps the values; the signal at {@code firstSignal} sets the position for scored bar 0. */
    public Levels(double[] values, boolean logarithmic, int firstSignal) {
        this.values = values;
        this.logarithmic = logarithmic;
        this.firstSignal = firstSignal;
    }

    /** Transposes one tile and the lags before it into the scratch. Beyond either end the nearest value stands in. */
    void pack(TiledIndicators indicators, int word, int lanes, Scratch scratch) {
        int lags = indicators.lags();
        int rows = lags + Tiles.ROWS;
        double[] panel = scratch.panel;
        for (int lane = 0; lane < lanes; lane++) {
            int start = firstSignal + (word + lane) * Tiles.ROWS - lags;
            if (start >= 0 && start + rows <= values.length) {
                for (int row = 0, at = Tiles.ORIGIN + lane; row < rows; row++, at += lanes) {
                    panel[at] = values[start + row];
                }
            } else {
                for (int row = 0, at = Tiles.ORIGIN + lane; row < rows; row++, at += lanes) {
                    panel[at] = values[Math.max(0, Math.min(start + row, values.length - 1))];
                }
            }
        }
        int tile = Tiles.ROWS * lanes;
        if (logarithmic) {
            Arrays.fill(scratch.band, Tiles.ORIGIN, Tiles.ORIGIN + tile, DEAD_BAND);
        } else {
            System.arraycopy(panel, Tiles.ORIGIN + lags * lanes, scratch.band, Tiles.ORIGIN, tile);
            scale(scratch.band, tile);
        }
        if (indicators.readsChanges()) {
            // Each row becomes the negated change that follows it, so lag j is j rows back for changes as for levels.
            for (int at = Tiles.ORIGIN; at < Tiles.ORIGIN + (rows - 1) * lanes; at++) {
                panel[at] -= panel[at + lanes];
            }
        }
    }

    /** Writes the dead bands of some bars, from an index of the values on. */
    void bands(int first, int bars, double[] target) {
        for (int bar = 0; bar < bars; bar++) {
            target[bar] = DEAD_BAND * (logarithmic ? 1 : values[Math.max(0, Math.min(first + bar, values.length - 1))]);
        }
    }

    private static void scale(double[] band, int length) {
        for (int at = Tiles.ORIGIN; at < Tiles.ORIGIN + length; at++) {
            band[at] *= DEAD_BAND;
        }
    }
}
