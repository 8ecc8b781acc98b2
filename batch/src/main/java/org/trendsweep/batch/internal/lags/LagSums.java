package org.trendsweep.batch.internal.lags;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trendsweep.sweep.internal.model.StandardReturns;
import org.trendsweep.sweep.internal.portfolio.Membership;

/**
 * The products of standard returns with earlier ones, summed over assets by date, for some consecutive lags. Assets move together, so it is
 * these sums that count as independent observations.
 */
public final class LagSums implements Serializable {
    private static final long serialVersionUID = 1;

    /** What each lag takes for each date. */
    public static final int BYTES = Double.BYTES + Integer.BYTES;

    private final int firstLag;
    private final double[][] sums;

    /** By lag and date, how many more products there are than on the date before. */
    private final int[][] joins;

    public LagSums(int firstLag, int lags, int dates) {
        this.firstLag = firstLag;
        sums = new double[lags][dates];
        joins = new int[lags][dates + 1];
    }

    /** Adds one asset's products at one of the lags, counted from 0. Different lags may be added at the same time. */
    public void add(int row, StandardReturns returns, Membership membership) {
        int lag = firstLag + row;
        double[] values = returns.values();
        double[] byDate = sums[row];
        int bars = values.length - Math.max(returns.firstScored(), returns.first() + lag);
        if (bars <= 0) {
            return;
        }
        membership.forEachRun(bars, (from, to) -> {
            int offset = membership.slots()[from] - from;
            for (int bar = from; bar < to; bar++) {
                byDate[offset + bar] += values[bar] * values[bar - lag];
            }
            joins[row][offset + from]++;
            joins[row][offset + to]--;
        });
    }

    /** Adds the sums of other assets to these. */
    public LagSums add(LagSums other) {
        for (int row = 0; row < sums.length; row++) {
            for (int date = 0; date < sums[row].length; date++) {
                sums[row][date] += other.sums[row][date];
                joins[row][date] += other.joins[row][date];
            }
        }
        return this;
    }

    public List<Lag> lags() {
        return IntStream.range(0, sums.length).mapToObj(this::lag).toList();
    }

    private Lag lag(int row) {
        int[] counts = Arrays.copyOf(joins[row], sums[row].length);
        for (int date = 1; date < counts.length; date++) {
            counts[date] += counts[date - 1];
        }
        int[] dates = IntStream.range(0, counts.length)
                .filter(date -> counts[date] > 0)
                .toArray();
        if (dates.length == 0) {
            return new Lag(firstLag + row, Double.NaN, Double.NaN, 0, -1, -1);
        }
        double products = Arrays.stream(counts).asLongStream().sum();
        double mean = Arrays.stream(sums[row]).sum() / products;
        double squares = Arrays.stream(dates)
                .mapToDouble(date -> sums[row][date] - mean * counts[date])
                .map(gap -> gap * gap)
                .sum();
        return new Lag(
                firstLag + row,
                mean,
                Math.sqrt(squares * dates.length / (dates.length - 1)) / products,
                dates.length,
                dates[0],
                dates[dates.length - 1]);
    }
}
