package org.trendsweep.io.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.bars.Bars;
import org.trendsweep.io.internal.bars.OpenPrices;
import org.trendsweep.io.internal.cell.Field;
import org.trendsweep.io.internal.rows.SortedRows;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.internal.support.Times;

/** Counts the opens that are missing or impossible, those that only copy a close, and those that lean to one side. */
public final class OpenChecks {
    /** So many opens in a row do not copy a close that moved, nor lean to one side, by chance. */
    private static final int LONG_RUN = 20;

    /** An open leans only if it is further than rounding from both closes. */
    private static final double ROUNDING = 1e-4;

    /** Coarse prices make equal opens several times as common as unchanged closes, since the night's move is the smaller. */
    private static final int COPIES_PER_UNCHANGED_CLOSE = 6;

    private static final int LEAST_COPIES = 10;

    private final Bars bars;
    private final double[] opens;
    private final double[] closes;
    private final int first;

    private OpenChecks(Bars bars, double[] opens, double[] closes, long start) {
        this.bars = bars;
        this.opens = opens;
        this.closes = closes;
        first = Math.max(1, Times.countBefore(bars.times, start));
    }

    /** Checks an asset's rows from the time {@code start} on. */
    public static void of(Bars bars, OpenPrices read, SortedRows sorted, long start) {
        if (sorted.field(Field.OPEN) == null) {
            warnOfNone(sorted.warnings);
        } else {
            new OpenChecks(bars, read.opens, read.closes, start).check(sorted.warnings);
        }
    }

    /** Checks a series that the caller made, and returns it with opens, even if all are NaN. */
    public static Series of(Series series, Warnings warnings) {
        double[] opens = new double[series.size()];
        Arrays.setAll(opens, series::open);
        if (!series.hasOpens()) {
            warnOfNone(warnings);
            return series.withOpens(opens);
        }
        long[] times = new long[series.size()];
        Arrays.setAll(times, series::time);
        Bars bars = new Bars(times, series.prices(), series.frequency());
        new OpenChecks(bars, opens, bars.prices, Long.MIN_VALUE).check(warnings);
        return series;
    }

    private static void warnOfNone(Warnings warnings) {
        warnings.warn(
                Concern.NO_OPENS,
                "it has no opens, so each of its bars trades at its own close, a bar after the signal");
    }

    private void check(Warnings warnings) {
        List<String> faults = new ArrayList<>();
        describe(Double::isNaN, "missing", "").ifPresent(faults::add);
        describe(
                        Double::isInfinite,
                        "impossible",
                        ": no single number above zero, outside the high and low, or not on the closes' scale")
                .ifPresent(faults::add);
        if (!faults.isEmpty()) {
            warnings.warn(
                    Concern.OPENS,
                    "of " + Words.count(opens.length - first, "open") + ", " + String.join(" and ", faults)
                            + "; such a bar trades at its close");
        }
        ofCopies(warnings);
        ofLeaning(warnings);
    }

    private Optional<String> describe(DoublePredicate fault, String name, String meaning) {
        int[] found = IntStream.range(first, opens.length)
                .filter(bar -> fault.test(opens[bar]))
                .toArray();
        return found.length == 0
                ? Optional.empty()
                : Optional.of(found.length + (found.length == 1 ? " is " : " are ") + name + " ("
                        + (found.length == 1 ? "on " : "the first on ") + date(found[0]) + meaning + ")");
    }

    private void ofCopies(Warnings warnings) {
        int known = 0;
        int unchanged = 0;
        int own = 0;
        int previous = 0;
        int endOfRun = -1;
        for (int bar = first, run = 0; bar < opens.length; bar++) {
            if (!Double.isFinite(opens[bar])) {
                continue;
            }
            known++;
            if (closes[bar] == closes[bar - 1]) {
                unchanged++;
                continue;
            }
            own += opens[bar] == closes[bar] ? 1 : 0;
            previous += opens[bar] == closes[bar - 1] ? 1 : 0;
            run = opens[bar] == closes[bar] || opens[bar] == closes[bar - 1] ? run + 1 : 0;
            endOfRun = run >= LONG_RUN ? bar : endOfRun;
        }
        if (endOfRun >= 0
                || own + previous >= Math.max(LEAST_COPIES, known / 10 + COPIES_PER_UNCHANGED_CLOSE * unchanged)) {
            warnings.warn(
                    Concern.SUSPECT_OPENS,
                    "of " + Words.count(known, "open") + ", " + previous + " equal the previous close and " + own
                            + " their own"
                            + (endOfRun < 0 ? "" : ", in long runs until " + date(endOfRun))
                            + ". They are used as given, so on those bars the trade is at a close");
        }
    }

    /** Raw opens beside closes that are adjusted for dividends are all a little too high. */
    private void ofLeaning(Warnings warnings) {
        for (int bar = first, run = 0, side = 0; bar < opens.length; bar++) {
            if (Double.isFinite(opens[bar])) {
                double beyond = OpenPrices.overshoot(opens[bar], closes[bar], bars, bar);
                int now = Math.abs(beyond) < ROUNDING ? 0 : beyond > 0 ? 1 : -1;
                run = now == 0 ? 0 : now == side ? run + 1 : 1;
                side = now;
                if (run == LONG_RUN) {
                    warnings.warn(
                            Concern.SUSPECT_OPENS,
                            LONG_RUN + " opens in a row up to " + date(bar) + " are " + (side > 0 ? "above" : "below")
                                    + " both the previous close and their own. They are used as given; if they are not adjusted as the closes are, add the close that goes with them");
                    return;
                }
            }
        }
    }

    private String date(int bar) {
        return Times.format(bars.times[bar], bars.frequency);
    }
}
