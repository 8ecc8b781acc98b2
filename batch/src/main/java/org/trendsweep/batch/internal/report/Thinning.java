package org.trendsweep.batch.internal.report;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToLongFunction;

/** Shortens long series for a chart. */
public final class Thinning {
    /** A chart is not much wider than this in pairs of pixels. */
    static final int BUCKETS = 350;

    private Thinning() {}

    /** The first and last index, and those of the least and greatest value in each bucket, ascending. */
    static int[] keep(double[] values) {
        IntArrayList kept = new IntArrayList();
        int buckets = Math.min(BUCKETS, values.length);
        for (int bucket = 0; bucket < buckets; bucket++) {
            int from = (int) ((long) bucket * values.length / buckets);
            int to = (int) ((bucket + 1L) * values.length / buckets);
            int low = from;
            int high = from;
            for (int at = from + 1; at < to; at++) {
                low = values[at] < values[low] ? at : low;
                high = values[at] > values[high] ? at : high;
            }
            for (int index :
                    new int[] {0, Math.min(low, high), Math.max(low, high), to == values.length ? to - 1 : 0}) {
                if (kept.isEmpty() || index > kept.get(kept.size() - 1)) {
                    kept.add(index);
                }
            }
        }
        return kept.toArray();
    }

    /**
     * The kept points, as one text of whole numbers: each x as its step from the one before, then y in millionths. Text is
     * several times quicker to build than a JSON tree, and smaller.
     */
    static String points(IntToLongFunction x, double[] y, DoubleUnaryOperator scale) {
        StringBuilder text = new StringBuilder();
        long before = 0;
        for (int index : keep(y)) {
            long now = x.applyAsLong(index);
            text.append(text.length() == 0 ? "" : " ")
                    .append(now - before)
                    .append(' ')
                    .append(Math.round(1e6 * scale.applyAsDouble(y[index])));
            before = now;
        }
        return text.toString();
    }

    /** Normalised weights by lag, without the tail that no chart could show. */
    public static String weights(double[] weights) {
        double peak = Arrays.stream(weights).map(Math::abs).max().orElse(0);
        int length = weights.length;
        while (length > 1 && Math.abs(weights[length - 1]) < 1e-4 * peak) {
            length--;
        }
        return points(lag -> lag + 1, Arrays.copyOf(weights, length), weight -> 100 * weight);
    }
}
