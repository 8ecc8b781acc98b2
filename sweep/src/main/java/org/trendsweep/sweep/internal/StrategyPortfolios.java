package org.trendsweep.sweep.internal;

import java.util.stream.IntStream;
import org.trendsweep.sweep.Study;

/** Every strategy's portfolio: on each date that has a bar, the mean excess return of the members. */
public final class StrategyPortfolios {
    private final int[] slots;
    private final int dates;
    private final int opened;
    private final double[] hold;
    private final double[][] returns;

    /** Uses the sums up, so that the two never take memory together. */
    public StrategyPortfolios(Study study, StrategySums sums) {
        dates = sums.bars.length;
        opened = sums.opened;
        slots = IntStream.range(0, dates).filter(date -> sums.bars[date] > 0).toArray();
        int[] members = sums.joins.clone();
        for (int date = 1; date < dates; date++) {
            members[date] += members[date - 1];
        }
        returns = new double[sums.rows.length][];
        hold = means(sums.hold, sums, returns.length, members);
        int row = 0;
        for (Bundle bundle : Insides.plan(study).bundles()) {
            long[] whole = new long[dates];
            for (int end = row + bundle.strategies().size(); row < end; row++) {
                StrategySums.add(sums.rows[row], whole);
                sums.rows[row] = whole;
                returns[row] = means(whole, sums, row, members);
            }
        }
    }

    private double[] means(long[] units, StrategySums sums, int row, int[] members) {
        double[] means = new double[slots.length];
        double unit = 1 / sums.scale;
        for (int bar = 0; bar < means.length; bar++) {
            int date = slots[bar];
            means[bar] = ((double) units[date] * unit + (sums.large[date] == null ? 0 : sums.large[date][row]))
                    / members[date];
        }
        return means;
    }

    public int bars() {
        return slots.length;
    }

    /** The dates of the panel's calendar. */
    int dates() {
        return dates;
    }

    /** The index of a bar's date in that calendar. Bar -1 is the close before the first. */
    public int slot(int bar) {
        return bar < 0 ? opened : slots[bar];
    }

    /** Buy-and-hold's. Not a copy. */
    public double[] hold() {
        return hold;
    }

    /** Those of a strategy, by its place in {@link Study#strategies}. Not a copy. */
    public double[] returns(int strategy) {
        return returns[strategy];
    }
}
