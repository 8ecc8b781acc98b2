package org.trendsweep.io.internal.bars;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.trendsweep.io.InputOption;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.internal.support.Times;

/**
 * Where a series has a stretch of regular bars and, elsewhere, bars that are closer together. A lookback would then
 * mean two different spans of time.
 *
 * @param coarse the name of the wider spacing, as {@link Resampler} takes it
 * @param first the first bar of the last stretch at that spacing
 * @param last that stretch's last bar
 * @param fine the frequency of the closer bars
 */
public record SpacingChange(String coarse, int first, int last, Frequency fine) {
    private static final long MINUTE = 60_000;

    /** The number of equal gaps in a row that makes a stretch of intraday bars. Thin trading gives a few equal ones by chance. */
    private static final int INTRADAY_RUN = 30;

    /** Fewer closely spaced bars than this are stray rows, such as a live quote, and no change of spacing. */
    private static final int CLOSE_BARS = 5;

    /** A spacing, with the gaps in days that fit it and how many in a row make a stretch. */
    private enum Step {
        DAILY(1, 0.7, 4.5, 15),
        WEEKLY(7, 5, 9, 8),
        MONTHLY(30, 25, 35, 8),
        QUARTERLY(91, 85, 97, 4),
        YEARLY(365, 355, 375, 4);

        private static final List<Step> ALL = List.of(values());

        final long length;
        final long least;
        final long most;
        final int run;

        Step(int days, double least, double most, int run) {
            length = days * Times.DAY;
            this.least = (long) (least * Times.DAY);
            this.most = (long) (most * Times.DAY);
            this.run = run;
        }
    }

    public static Optional<SpacingChange> in(long[] times) {
        long shortest = Long.MAX_VALUE;
        long longest = 0;
        for (int bar = 1; bar < times.length; bar++) {
            shortest = Math.min(shortest, times[bar] - times[bar - 1]);
            longest = Math.max(longest, times[bar] - times[bar - 1]);
        }
        for (int at = Step.ALL.size() - 1; at >= 0; at--) {
            Step step = Step.ALL.get(at);
            Optional<SpacingChange> change =
                    longest >= step.least && 2 * shortest <= step.length ? ofDays(times, step) : Optional.empty();
            if (change.isPresent()) {
                return change;
            }
        }
        return shortest < Step.DAILY.least ? withinDays(times) : Optional.empty();
    }

    private static Optional<SpacingChange> ofDays(long[] times, Step step) {
        int first = 0;
        int last = 0;
        for (int bar = 1, run = 0; bar < times.length; bar++) {
            long gap = times[bar] - times[bar - 1];
            run = gap >= step.least && gap <= step.most ? run + 1 : 0;
            if (run >= step.run) {
                first = bar - run;
                last = bar;
            }
        }
        return last == 0
                ? Optional.empty()
                : closerBars(times, step.length, CLOSE_BARS, step.name().toLowerCase(Locale.ROOT), first, last);
    }

    private static Optional<SpacingChange> withinDays(long[] times) {
        long widest = 0;
        int first = 0;
        int last = 0;
        long current = 0;
        for (int bar = 1, start = 0, run = 0; bar < times.length; bar++) {
            long gap = times[bar] - times[bar - 1];
            // A night neither ends a stretch nor adds to it.
            if (gap <= Times.DAY / 2) {
                start = gap == current ? start : bar - 1;
                run = gap == current ? run + 1 : 1;
                current = gap;
                // The stretch must span 1% of the series, or one quiet hour could cause years of bars to be resampled.
                boolean counts =
                        run >= INTRADAY_RUN && 100 * (times[bar] - times[start]) >= times[times.length - 1] - times[0];
                if (counts && gap >= widest && gap % MINUTE == 0) {
                    widest = gap;
                    first = start;
                    last = bar;
                }
            }
        }
        return widest == 0
                ? Optional.empty()
                : closerBars(
                        times,
                        widest,
                        INTRADAY_RUN,
                        widest % (60 * MINUTE) == 0 ? widest / (60 * MINUTE) + "h" : widest / MINUTE + "min",
                        first,
                        last);
    }

    private static Optional<SpacingChange> closerBars(
            long[] times, long length, int least, String coarse, int first, int last) {
        int count = 0;
        int from = 0;
        int to = 0;
        for (int bar = 1; bar < times.length; bar++) {
            long gap = times[bar] - times[bar - 1];
            // Bars a millisecond apart are those of the hour that repeats when clocks go back.
            if (gap > 1 && 2 * gap <= length) {
                from = count++ == 0 ? bar - 1 : from;
                to = bar;
            }
        }
        if (count < least) {
            return Optional.empty();
        }
        Frequency fine = Frequency.of(Arrays.copyOfRange(times, from, to + 1));
        Frequency wide = Frequency.of(Arrays.copyOfRange(times, first, last + 1));
        return Optional.of(
                new SpacingChange(coarse, first, last, fine.periodsPerYear() > wide.periodsPerYear() ? fine : wide));
    }

    public String warning(long[] times) {
        return "the spacing changes: the bars are " + coarse + " from " + Times.date(times[first]) + " to "
                + Times.date(times[last]) + " and closer together elsewhere, so all are studied as " + coarse
                + " bars; " + mention(InputOption.FROM) + " or " + mention(InputOption.TO) + " can leave out one part";
    }
}
