package org.trendsweep.io.internal.bars;

import java.util.Map;
import java.util.TreeMap;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.cell.Field;
import org.trendsweep.io.internal.rows.SortedRows;
import org.trendsweep.sweep.internal.support.Times;

/** Adjusts prices for the splits that a file lists, unless the vendor has already done so. */
final class ListedSplits {
    /**
     * A smaller split, such as a stock dividend, cannot be told from an ordinary move. It is applied only if the file
     * lists larger splits and the prices lack them all.
     */
    private static final double CLEAR = Math.log(1.2);

    /** The share of a split's size by which the bar's move may differ from it. */
    private static final double SLACK = 0.4;

    private ListedSplits() {}

    /** The prices, with those before each missing split divided by its ratio. */
    static double[] apply(SortedRows sorted, int[] rows, double[] prices) {
        double[] listed = sorted.field(Field.SPLIT);
        if (listed == null) {
            return prices;
        }
        Map<Integer, Double> missing = new TreeMap<>();
        Map<Integer, Double> small = new TreeMap<>();
        boolean anyApplied = false;
        for (int bar = 1; bar < rows.length; bar++) {
            double ratio = 1;
            for (int row = rows[bar - 1] + 1; row <= rows[bar]; row++) {
                ratio *= listed[row] > 0 ? listed[row] : 1;
            }
            if (ratio == 1) {
                continue;
            }
            double size = Math.abs(Math.log(ratio));
            double move = Math.log(prices[bar] / prices[bar - 1]);
            if (size < CLEAR) {
                small.put(bar, ratio);
            } else if (Math.abs(Math.abs(move) - size) < SLACK * size) {
                // Some vendors list new shares for old, and some old for new.
                missing.put(bar, (move < 0) == (ratio > 1) ? ratio : 1 / ratio);
            } else {
                anyApplied = true;
            }
        }
        if (missing.isEmpty()) {
            return prices;
        }
        if (!anyApplied) {
            missing.putAll(small);
        }
        sorted.warnings.warn(
                Concern.SPLIT,
                "applied " + Words.count(missing.size(), "split") + " from " + sorted.label(Field.SPLIT)
                        + " that the prices lack: "
                        + Words.list(
                                missing.entrySet().stream()
                                        .map(split -> Words.number(split.getValue(), 4) + " for 1 on "
                                                + Times.format(sorted.times[rows[split.getKey()]]))
                                        .toList(),
                                3));
        double[] adjusted = new double[prices.length];
        double divisor = 1;
        for (int bar = prices.length - 1; bar >= 0; bar--) {
            adjusted[bar] = prices[bar] / divisor;
            divisor *= missing.getOrDefault(bar, 1.0);
        }
        return adjusted;
    }
}
