package org.trendsweep.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import org.trendsweep.batch.Formats;

/** Weights by lag as columns of characters. */
final class Plot {
    private static final int WIDTH = 72;
    private static final int HEIGHT = 10;

    private Plot() {}

    static void print(double[] weights, PrintWriter out) {
        double largest = Arrays.stream(weights).map(Math::abs).max().orElse(0);
        int lags = weights.length;
        while (lags > WIDTH && Math.abs(weights[lags - 1]) < largest / 1000) {
            lags--;
        }
        int width = lags <= WIDTH ? lags * Math.min(4, WIDTH / lags) : WIDTH;
        double[] columns = new double[width];
        for (int column = 0; column < width; column++) {
            int from = column * lags / width;
            for (int lag = from; lag < Math.max(from + 1, (column + 1) * lags / width); lag++) {
                columns[column] = Math.abs(weights[lag]) > Math.abs(columns[column]) ? weights[lag] : columns[column];
            }
        }
        double high = Math.max(0, Arrays.stream(columns).max().orElse(0));
        double low = Math.min(0, Arrays.stream(columns).min().orElse(0));
        double step = (high - low) / HEIGHT;
        long top = Math.round(high / step);
        long bottom = Math.round(low / step);
        for (long row = top; row >= bottom; row--) {
            StringBuilder line = new StringBuilder(label(
                            row == 0
                                    ? "0"
                                    : row == top ? Formats.fixed(high, 4) : row == bottom ? Formats.fixed(low, 4) : ""))
                    .append(row == 0 ? '+' : '|');
            for (double value : columns) {
                line.append(row == 0 ? '-' : Math.round(value / step) * Long.signum(row) >= Math.abs(row) ? '#' : ' ');
            }
            out.println(line.toString().stripTrailing());
        }
        out.println(label("lag") + " 1"
                + (lags == 1
                        ? ""
                        : " "
                                        .repeat(Math.max(
                                                1,
                                                width
                                                        - 1
                                                        - Integer.toString(lags).length()))
                                + lags));
    }

    private static String label(String text) {
        return " ".repeat(Math.max(0, 9 - text.length())) + text + " ";
    }
}
