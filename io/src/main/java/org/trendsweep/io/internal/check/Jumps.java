package org.trendsweep.io.internal.check;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.bars.Bars;
import org.trendsweep.io.internal.rows.Periods;
import org.trendsweep.sweep.internal.support.Times;

/**
 * Finds bad ticks, missed splits and changes of unit. A move is the change in the price's logarithm. Real returns have
 * fat tails, so a large move is reported only if it dwarfs the series' other large moves, reverses at once, or matches
 * a split.
 */
final class Jumps {
    private static final double[] SPLITS = {1.5, 2, 3, 4, 5, 6, 7, 8, 10, 15, 20, 25, 30, 40, 50, 100};

    /** Smaller moves are never reported, since they hardly change a study's result. */
    private static final double LEAST_SPIKE = 0.05;

    private static final double LEAST_JUMP = 0.1;

    /** A fault of this size ruins a study, so it needs less evidence. */
    private static final double GRAVE = 0.5;

    /** A move of this size is always reported, since no market makes it in one bar. */
    private static final double ALWAYS = Math.log(50);

    /**
     * The furthest that a split's move may be from its ratio. The next two limit the probability of a chance match: of
     * all the suspected splits together, and of each one.
     */
    private static final double WIDEST_SPLIT = 0.06;

    private static final double SPLIT_ALONE = 0.001;
    private static final double SPLIT_AMONG_SEVERAL = 0.015;

    /**
     * A move across a gap is reported from a factor of 1.9 if it is over six times what is usual for a gap of that
     * length, and always from a factor of 8.
     */
    private static final double LEAST_ACROSS_A_GAP = Math.log(1.9);

    private static final double USUAL_MOVES_ACROSS_A_GAP = 6;
    private static final double ALWAYS_ACROSS_A_GAP = Math.log(8);

    private static final int SPIKE_BARS = 3;

    /** The bars on either side that give the usual move, since volatility comes in clusters. */
    private static final int NEIGHBOURS = 20;

    /** A jump is compared with the move this many ranks below it, so that a few faults cannot hide each other. */
    private static final int RANKS_BELOW = 4;

    /**
     * The fewest moves from which to estimate a series' tail, and the probability in that tail below which a move is
     * reported.
     */
    private static final int LEAST_FOR_TAIL = 200;

    private static final double BEYOND_THE_TAIL = 0.002;

    private static final int MOST_RANKED = 24;

    private final Bars bars;
    private final double[] prices;
    private final int first;
    private final int end;

    /** The bars that are part of a reported spike, and so are not reported again as jumps. */
    private final BitSet spiked = new BitSet(0);

    /** Looks at the moves into the bars from {@code first} up to {@code end}. */
    Jumps(Bars bars, int first, int end) {
        this.bars = bars;
        this.prices = bars.prices;
        this.first = first;
        this.end = end;
    }

    void check(PriceChecks.Source source, Warnings warnings) {
        double least = Math.exp(LEAST_SPIKE);
        boolean anyJump = false;
        Map<Integer, String> found = new TreeMap<>();
        for (int bar = first; bar < end; bar++) {
            if ((prices[bar] > least * prices[bar - 1] || prices[bar - 1] > least * prices[bar]) && !spiked.get(bar)) {
                if (reportSpike(bar, source, warnings)) {
                    continue;
                }
                anyJump |= size(bar) >= LEAST_JUMP;
                if (leapsAcrossAGap(bar)) {
                    found.put(
                            bar,
                            describe(bar, source) + ", after a gap since " + date(bar - 1)
                                    + ", and a rule that holds it earns that; check that it is the same security, with no split in between");
                }
            }
        }
        if (anyJump) {
            findJumps(source, found);
        }
        found.values().forEach(message -> warnings.warn(Concern.JUMP, message));
    }

    /**
     * Whether a move is too large even for the gap that it crosses. The ranking would miss it, since {@link #size}
     * shrinks such moves.
     */
    private boolean leapsAcrossAGap(int bar) {
        return Math.abs(move(bar)) >= LEAST_ACROSS_A_GAP
                && Periods.between(bars.times[bar - 1], bars.times[bar], bars.frequency) > 2
                && (size(bar) > USUAL_MOVES_ACROSS_A_GAP * usual(bar) || Math.abs(move(bar)) >= ALWAYS_ACROSS_A_GAP);
    }

    private double move(int bar) {
        return Math.log(prices[bar] / prices[bar - 1]);
    }

    /** A move's absolute value, divided by the square root of the periods that it spans, since a gap allows a larger move. */
    private double size(int bar) {
        return Math.abs(move(bar)) / Math.sqrt(Periods.between(bars.times[bar - 1], bars.times[bar], bars.frequency));
    }

    /** The median of the nearby moves that are not zero, or zero if there is none. */
    private double usual(int bar) {
        DoubleArrayList sizes = new DoubleArrayList(2 * NEIGHBOURS);
        for (int other = Math.max(1, bar - NEIGHBOURS);
                other < Math.min(prices.length, bar + NEIGHBOURS + 1);
                other++) {
            if (other != bar && prices[other] != prices[other - 1]) {
                sizes.add(Math.abs(move(other)));
            }
        }
        double[] sorted = sizes.toArray();
        Arrays.sort(sorted);
        return sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2];
    }

    private boolean reportSpike(int bar, PriceChecks.Source source, Warnings warnings) {
        double out = move(bar);
        for (int back = bar + 1; back <= bar + SPIKE_BARS && back < end; back++) {
            double left = Math.log(prices[back] / prices[bar - 1]);
            if (Math.abs(left) < 0.25 * Math.abs(out)
                    && Math.abs(move(back) + out) < 0.25 * Math.abs(out)
                    && isFar(bar)) {
                spiked.set(bar, back + 1);
                warnings.warn(
                        Concern.SPIKE,
                        describe(bar, source) + " and is back by " + date(back)
                                + ", which looks like a bad tick; check it, or empty the cell");
                return true;
            }
        }
        return false;
    }

    /**
     * Whether a move is enough times the usual move to be a spike. The multiple rises for a long series, which has more
     * large moves by chance, and for a very short one, whose usual move is uncertain.
     */
    private boolean isFar(int bar) {
        double times = 28 * Math.pow(prices.length / 5000.0, 1.0 / 6) + 150.0 / prices.length;
        double usual = usual(bar);
        return usual > 0 && size(bar) > times * usual;
    }

    /** Adds a message for each jump, under its bar. */
    private void findJumps(PriceChecks.Source source, Map<Integer, String> found) {
        int[] ranked = ranked();
        int far = 0;

        for (int rank = 0; rank + 1 < ranked.length && 2 * rank < end - first; rank++) {
            double ratio = size(ranked[rank]) / size(ranked[Math.min(rank + RANKS_BELOW, ranked.length - 1)]);
            far = ranked.length > 2 * RANKS_BELOW
                            && ratio > (size(ranked[rank]) < GRAVE ? 16 : 10) + 300.0 / (end - first)
                    ? rank + 1
                    : far;
            far = rank + RANKS_BELOW < ranked.length
                            && end - first >= LEAST_FOR_TAIL
                            && isBeyondTheTail(ratio, rank, size(ranked[rank + RANKS_BELOW]))
                    ? rank + 1
                    : far;
        }
        Set<Integer> splits = source == PriceChecks.Source.RETURNS ? Set.of() : splits(ranked);
        for (int rank = 0; rank < ranked.length && size(ranked[rank]) >= LEAST_JUMP; rank++) {
            int bar = ranked[rank];
            boolean split = splits.contains(bar);
            if (split || rank < far || size(bar) >= ALWAYS) {
                found.put(
                        bar,
                        describe(bar, source) + ", far outside the series' other moves; " + advice(bar, split, source));
            }
        }
    }

    /**
     * Whether a move of {@code ratio} times the move {@code large} is too unlikely under a power law that is fitted to
     * this series' own moves.
     */
    private boolean isBeyondTheTail(double ratio, int rank, double large) {
        if (ratio < 5) {
            return false;
        }
        double[] sizes = IntStream.range(first, end)
                .mapToDouble(this::size)
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        // Fits the tail's exponent between the median and the large move. Further out the exponent is about 1.5 times
        // that, as in Student's t.
        double power = 1.5
                * Math.log(sizes.length / 2.0 / (rank + RANKS_BELOW + 1))
                / Math.log(large / sizes[sizes.length / 2]);
        return (RANKS_BELOW + 1) * Math.pow(ratio, -power) < BEYOND_THE_TAIL;
    }

    /** The bars with the largest moves that are not zero, the largest first. */
    private int[] ranked() {
        int[] ranked = new int[MOST_RANKED];
        double[] sizes = new double[MOST_RANKED];
        int count = 0;
        double least = 1;
        for (int bar = first; bar < end; bar++) {
            if ((prices[bar] > least * prices[bar - 1] || prices[bar - 1] > least * prices[bar]) && !spiked.get(bar)) {
                double size = size(bar);
                if (count == MOST_RANKED && size <= sizes[count - 1]) {
                    continue;
                }
                int at = count < MOST_RANKED ? count++ : count - 1;
                for (; at > 0 && sizes[at - 1] < size; at--) {
                    ranked[at] = ranked[at - 1];
                    sizes[at] = sizes[at - 1];
                }
                ranked[at] = bar;
                sizes[at] = size;
                least = count == MOST_RANKED ? Math.exp(sizes[count - 1]) : 1;
            }
        }
        return Arrays.copyOf(ranked, count);
    }

    /** The ranked bars whose moves match a split's ratio too closely for chance. */
    private Set<Integer> splits(int[] ranked) {
        int[] others = Arrays.stream(ranked).filter(bar -> !nearsSplit(bar)).toArray();
        int count = Math.min(others.length, Math.min(RANKS_BELOW + 1, 1 + (end - first) / 10));
        double large = count == 0 ? 0 : size(others[count - 1]);
        Set<Integer> splits = new HashSet<>();
        double together = 1;
        for (int bar : ranked) {
            if (nearsSplit(bar)) {
                // The expected number of real moves that fall this close to the ratio, given that returns beyond
                // `large` have a cubic tail.
                double chance = count
                        * Math.pow(large / size(bar), 3)
                        * 3
                        * Math.max(offSplit(bar), usual(bar) / 2)
                        / size(bar);
                // Most splits are two for one. Reverse splits and three for two are rarer, and need more evidence.
                chance *= move(bar) > 0 ? 16 : move(bar) > -0.5 ? 8 : move(bar) > -0.8 ? 0.7 : 3;
                if (chance < SPLIT_AMONG_SEVERAL) {
                    splits.add(bar);
                    together *= chance;
                }
            }
        }
        return together < SPLIT_ALONE ? splits : Set.of();
    }

    /** Whether the move is a split's ratio, give or take a usual move. */
    private boolean nearsSplit(int bar) {
        return offSplit(bar) < WIDEST_SPLIT && offSplit(bar) < Math.max(0.02, 4 * usual(bar));
    }

    private double offSplit(int bar) {
        double off = Double.POSITIVE_INFINITY;
        for (double split : SPLITS) {
            off = Math.min(off, Math.abs(Math.abs(move(bar)) - Math.log(split)));
        }
        return off;
    }

    private String advice(int bar, boolean split, PriceChecks.Source source) {
        if (source == PriceChecks.Source.RETURNS) {
            return "check that it is real";
        } else if (Math.abs(Math.abs(move(bar)) - Math.log(100)) < 0.25 || Math.abs(move(bar)) > Math.log(100)) {
            return "the unit may have changed, as from pence to pounds";
        } else if (split && source == PriceChecks.Source.PRICES) {
            return "if it is an unadjusted split, use adjusted prices or list it in a column 'split'";
        }
        return "check that it is real" + (split ? ", and not a split that the vendor missed" : "");
    }

    private String describe(int bar, PriceChecks.Source source) {
        return (source == PriceChecks.Source.RETURNS
                        ? "the return is " + Words.number(100 * Math.expm1(move(bar)), 3) + "%"
                        : "the price goes from " + Words.number(prices[bar - 1], 7) + " to "
                                + Words.number(prices[bar], 7))
                + " on " + date(bar);
    }

    private String date(int bar) {
        return Times.format(bars.times[bar], bars.frequency);
    }
}
