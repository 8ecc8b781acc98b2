package org.trendsweep.batch.internal.report;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Shortens long series for a chart. */
public final class Thinning {
    /** For a chart that does not zoom: about one to a pixel. */
    private static final int POINTS = 1000;

    private Thinning() {}

    /** Where a line is least and greatest in each stretch of one width, and its values there. */
    private static final class Extremes {
        final int[] bars;
        final double[] values;

        Extremes(double[] line, int width) {
            bars = new int[2 * ((line.length + width - 1) / width)];
            for (int stretch = 0; 2 * stretch < bars.length; stretch++) {
                int from = stretch * width;
                int to = Math.min(line.length, from + width);
                bars[2 * stretch] = extreme(line, from, to, -1);
                bars[2 * stretch + 1] = extreme(line, from, to, 1);
            }
            values = Arrays.stream(bars).mapToDouble(bar -> line[bar]).toArray();
        }

        /** Marks the extremes of stretches that are so many times as wide. */
        void mark(int joined, BitSet kept) {
            for (int from = 0; from < bars.length; from += 2 * joined) {
                int to = Math.min(bars.length, from + 2 * joined);
                kept.set(bars[extreme(values, from, to, -1)]);
                kept.set(bars[extreme(values, from, to, 1)]);
            }
        }

        private static int extreme(double[] values, int from, int to, int sign) {
            int best = from;
            for (int at = from + 1; at < to; at++) {
                boolean first = Double.isNaN(values[best]) && !Double.isNaN(values[at]);
                best = first || sign * values[at] > sign * values[best] ? at : best;
            }
            return best;
        }
    }

    /**
     * The indices to keep of lines of one length, ascending: the first, the last, and those where any line is least or greatest
     * in a stretch. Stretches widen until there are at most so many, or only one stretch is left.
     */
    static int[] keep(int length, List<Supplier<double[]>> lines, int most) {
        if (length <= most) {
            return IntStream.range(0, length).toArray();
        }
        // Narrower than can fit, so that joining them comes close to the limit.
        int width = Math.max(1, length / most);
        List<Extremes> extremes =
                lines.stream().map(line -> new Extremes(line.get(), width)).toList();
        for (int joined = 2; ; joined += 1 + joined / 8) {
            BitSet kept = new BitSet(length);
            kept.set(0);
            kept.set(length - 1);
            for (Extremes line : extremes) {
                line.mark(joined, kept);
            }
            if (kept.cardinality() <= most || (long) joined * width >= length) {
                return kept.stream().toArray();
            }
        }
    }

    /**
     * The kept points, as one text of whole numbers: each x as its step from the one before, then y in millionths. Text is
     * several times quicker to build than a JSON tree, and smaller.
     */
    static String points(IntToLongFunction x, double[] y, DoubleUnaryOperator scale) {
        StringBuilder text = new StringBuilder();
        long before = 0;
        for (int index : keep(y.length, List.of(() -> y), POINTS)) {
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
