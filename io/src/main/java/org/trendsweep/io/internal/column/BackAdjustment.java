package org.trendsweep.io.internal.column;

/**
 * Tells the two ways of adjusting earlier prices apart. Adjusting by ratio keeps returns. Adjusting by difference, as is
 * usual for futures, keeps only changes, so a return needs the traded price to divide by.
 */
public final class BackAdjustment {
    private static final int MOST_PLACES = 8;

    private BackAdjustment() {}

    /** Whether the adjusted prices differ from the traded ones by a constant between rolls, and not by a factor. */
    public static boolean isByDifference(double[] adjusted, double[] traded) {
        double rounding = Math.max(rounding(adjusted), rounding(traded));
        int votes = 0;
        for (int row = 1; row < adjusted.length; row++) {
            if (adjusted[row - 1] <= 0 && traded[row - 1] > 0) {
                return true;
            }
            double byDifference = adjusted[row - 1] + traded[row] - traded[row - 1];
            double byRatio = adjusted[row - 1] * traded[row] / traded[row - 1];
            double apart = Math.abs(byDifference - byRatio);
            if (apart > 2 * rounding) {
                votes += Math.abs(adjusted[row] - byDifference) < apart / 4
                        ? 1
                        : Math.abs(adjusted[row] - byRatio) < apart / 4 ? -1 : 0;
            }
        }
        return votes > 0;
    }

    /** The unit of the last decimal place that the prices use, such as 0.01 for cents. */
    static double rounding(double[] prices) {
        double scale = 1;
        int places = 0;
        for (double price : prices) {
            while (places < MOST_PLACES && Math.abs(price * scale - Math.rint(price * scale)) > 1e-4) {
                scale *= 10;
                places++;
            }
        }
        return 1 / scale;
    }
}
