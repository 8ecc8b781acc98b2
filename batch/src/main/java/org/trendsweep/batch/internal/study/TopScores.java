package org.trendsweep.batch.internal.study;

import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Picks the best of many scores. */
public final class TopScores {
    private TopScores() {}

    /** At most so many indices, the highest score first. Equal scores keep their order, and NaN comes last. */
    public static int[] best(int count, int most, IntToDoubleFunction score) {
        double[] negated = new double[count];
        // Adding zero makes -0.0 equal to 0.0, so that paths in cash keep their order.
        Arrays.setAll(negated, at -> -score.applyAsDouble(at) + 0.0);
        int[] order = IndirectSort.mergesort(0, count, (a, b) -> Double.compare(negated[a], negated[b]));
        return Arrays.copyOf(order, Math.min(most, count));
    }
}
