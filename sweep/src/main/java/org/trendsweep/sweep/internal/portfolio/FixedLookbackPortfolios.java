package org.trendsweep.sweep.internal.portfolio;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Study;

/** Every strategy's portfolio: on each date that has a bar, the weighted mean excess return of the members. The assets of a ranked portfolio hold their share of its capital already, so there it is the sum. */
public final class FixedLookbackPortfolios {
    /** Dates in one task. */
    private static final int DATES = 1024;

    private final int[] slots;
    private final int dates;
    private final int opened;
    private final double[] hold;
    private final double[] alwaysLong;
    private final double[][] returns;

    /** Frees the sums as it reads them, so that the two never take memory together. */
    public FixedLookbackPortfolios(Study study, FixedPointSums sums, Engine engine) {
        dates = sums.bars.length;
        opened = sums.opened;
        double[] members = new double[dates];
        long units = 0;
        for (int date = 0; date < dates; date++) {
            units += sums.joins[date];
            members[date] = (double) units / FixedPointSums.WEIGHT_UNITS;
        }
        slots = IntStream.range(0, dates)
                .filter(date -> sums.bars[date] > 0 && members[date] > 0)
                .toArray();
        engine.forEach(
                (dates + DATES - 1) / DATES,
                task -> sums.beyond.finish(task * DATES, Math.min(dates, (task + 1) * DATES)));
        double[] divisors = study.holdTop().isPresent()
                ? DoubleStream.generate(() -> 1).limit(dates).toArray()
                : members;
        returns = new double[sums.strategies][];
        hold = means(sums, sums.hold, sums.strategies, members);
        alwaysLong = means(sums, sums.bought, sums.strategies + 1, divisors);
        engine.forEach(returns.length, row -> {
            returns[row] = means(sums, row, divisors);
            sums.beyond.drop(row);
        });
    }

    private double[] means(FixedPointSums sums, long[] units, int row, double[] members) {
        return Arrays.stream(slots)
                .mapToDouble(date -> sums.total(units[date], row, date) / members[date])
                .toArray();
    }

    private double[] means(FixedPointSums sums, int row, double[] members) {
        double[] means = new double[slots.length];
        long[] beyond = sums.beyond.row(row);
        for (int bar = 0; bar < means.length; bar++) {
            int date = slots[bar];
            means[bar] = sums.total(sums.sold[date] + beyond[date], row, date) / members[date];
        }
        return means;
    }

    public int strategies() {
        return returns.length;
    }

    public int bars() {
        return slots.length;
    }

    /** The number of dates in the panel's calendar. */
    public int dates() {
        return dates;
    }

    /** The index of a bar's date in that calendar. Bar -1 is the close before the first. */
    public int slot(int bar) {
        return bar < 0 ? opened : slots[bar];
    }

    /** Buy-and-hold's returns. Not a copy. */
    public double[] hold() {
        return hold;
    }

    /** The returns of a strategy that always says Buy, after costs. Not a copy. */
    public double[] alwaysLong() {
        return alwaysLong;
    }

    /** The returns of a strategy, given its place among those of {@link Study#strategies} that were summed. Not a copy. */
    public double[] returns(int strategy) {
        return returns[strategy];
    }
}
