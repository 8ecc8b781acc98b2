package org.trendsweep.batch.internal.lags;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Consecutive lags that a plot shows as one, from the index {@code from} to the one before {@code to}. */
public record LagRange(int from, int to) {
    /** At most so many ranges, of one width apart from the last. */
    public static List<LagRange> covering(int lags, int most) {
        int width = (lags + most - 1) / most;
        return IntStream.range(0, (lags + width - 1) / width)
                .mapToObj(at -> new LagRange(at * width, Math.min(lags, (at + 1) * width)))
                .toList();
    }

    public String text() {
        return to - from == 1 ? Integer.toString(to) : (from + 1) + "-" + to;
    }

    public double sum(double[] byLag) {
        return Arrays.stream(byLag, from, to).sum();
    }

    public double mean(double[] byLag) {
        return sum(byLag) / (to - from);
    }

    /** How far the 95% band of the mean autocorrelation reaches, with the lags taken as independent. */
    public double band(Autocorrelations found) {
        return Lag.BAND
                * Math.sqrt(found.lags().subList(from, to).stream()
                        .mapToDouble(lag -> lag.standardError() * lag.standardError())
                        .sum())
                / (to - from);
    }
}
