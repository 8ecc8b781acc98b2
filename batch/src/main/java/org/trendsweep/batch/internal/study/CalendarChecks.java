package org.trendsweep.batch.internal.study;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.Optional;
import java.util.function.LongToIntFunction;
import org.trendsweep.batch.internal.portfolio.PortfolioCalendar;
import org.trendsweep.batch.internal.text.Figures;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.Window;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.support.Times;

/** Warns where a year has far more or fewer bars than assumed. Position sizes and windows in years rely on that figure. */
public final class CalendarChecks {
    private static final double TOLERANCE = 0.1;

    private CalendarChecks() {}

    /** The twelve months whose count of bars is furthest from the assumed one. */
    private record OddYear(long end, int bars, double assumed) {
        String text() {
            return bars + " bars in the year to " + Times.date(end) + ", not the assumed " + Figures.plain(assumed);
        }
    }

    static void ofAsset(JobSpec spec, Series series, Warnings warnings) {
        Study study = spec.study();
        boolean windows = spec.assetsChoose() && countsYears(spec);
        boolean sizes = study.targetVol().isPresent();
        long opened = series.time(series.size() - Sample.scoredBars(study, series) - 1);
        Series finer = series.finer().orElse(null);
        if (sizes && finer != null) {
            // Sizes come from the bars before resampling. The usual advice, to set the periods per year,
            // affects only the resampled bars, so it would not help.
            oddYear(finer, opened)
                    .ifPresent(year -> warnings.warn(
                            Concern.CALENDAR,
                            "before resampling it has " + year.text() + ", so sizes there aim at about "
                                    + Figures.fixed(Math.sqrt(year.bars / year.assumed), 2) + " times "
                                    + mention("targetVol") + "; "
                                    + mention(InputOption.PERIODS_PER_YEAR) + " does not reach those bars"));
            sizes = false;
        }
        String affected = sizes ? windows ? "sizes and windows in years" : "sizes" : "windows in years";
        if (sizes || windows) {
            oddYear(series, opened).ifPresent(year -> warn("it", year, affected, warnings));
        }
    }

    public static void ofPortfolio(JobSpec spec, PanelSurvey survey, Warnings warnings) {
        if (spec.portfolioChooses() && countsYears(spec) && survey.calendar().followsDates()) {
            PortfolioCalendar calendar = survey.calendar();
            long[] dates = calendar.dates();
            oddYear(
                            calendar::datesBefore,
                            Math.max(dates[0], spec.study().from()),
                            dates[dates.length - 1],
                            calendar.frequency())
                    .ifPresent(year -> warn("the portfolio", year, "windows in years", warnings));
        }
    }

    private static boolean countsYears(JobSpec spec) {
        return spec.study().windows().stream().anyMatch(Window::inYears);
    }

    private static void warn(String subject, OddYear year, String affected, Warnings warnings) {
        warnings.warn(
                Concern.CALENDAR,
                subject + " has " + year.text() + ", so " + affected
                        + " are off there. If most years are like that one, give "
                        + mention(InputOption.PERIODS_PER_YEAR) + "; if the calendar changes, study each part with "
                        + mention("from") + " and " + mention(InputOption.TO));
    }

    private static Optional<OddYear> oddYear(Series series, long from) {
        return series.followsDates()
                ? oddYear(series::barsBefore, from, series.time(series.size() - 1), series.frequency())
                : Optional.empty();
    }

    /** Counts year after year from the start. The last year ends with the data, and so overlaps the one before. */
    private static Optional<OddYear> oddYear(LongToIntFunction barsBefore, long from, long to, Frequency frequency) {
        double assumed = frequency.periodsPerYear();
        // A difference of one bar is never odd: it depends on the day on which the year is cut.
        double furthest = Math.max(1, TOLERANCE * assumed);
        OddYear odd = null;
        for (long start = from; start < to && to - from >= Times.YEAR; start += Times.YEAR) {
            long end = Math.min(start + Times.YEAR, to);
            int bars = barsBefore.applyAsInt(end + 1) - barsBefore.applyAsInt(end - Times.YEAR + 1);
            if (Math.abs(bars - assumed) > furthest) {
                furthest = Math.abs(bars - assumed);
                odd = new OddYear(end, bars, assumed);
            }
        }
        return Optional.ofNullable(odd);
    }
}
