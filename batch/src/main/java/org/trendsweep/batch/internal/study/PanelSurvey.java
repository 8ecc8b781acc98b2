package org.trendsweep.batch.internal.study;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import com.carrotsearch.hppc.LongArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongToIntFunction;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.portfolio.PortfolioCalendar;
import org.trendsweep.io.Asset;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.internal.stats.BarsAYear;
import org.trendsweep.sweep.internal.support.Times;

/** A first look at every asset, for what depends on all of them: the default windows and the portfolio's dates. */
public final class PanelSurvey implements Serializable {
    private static final long serialVersionUID = 1;

    private static final long WEEK = 7 * Times.DAY;
    private static final int RECENT_WEEKS = 26;

    /** The survey of no asset. */
    public static final PanelSurvey EMPTY = new PanelSurvey(new long[0], 0, Frequency.DAILY, Set.of(), false, 0, 0);

    /** The dates on which at least one asset has a bar, ascending. */
    private final long[] times;

    /** The most scored bars of any asset, and that asset's frequency. */
    private final int scoredBars;

    private final Frequency frequency;
    private final Set<Frequency> frequencies;

    /** Whether any asset's bars a year may be counted from its dates, because the user gave no figure. */
    private final boolean followsDates;

    /** The assets that have a series. */
    private final int assets;

    /** The most bars that any one asset has in a usual week. */
    private final int barsAWeek;

    /** Made when it is first needed. Two threads may each make one, to no harm. */
    private transient volatile @Nullable PortfolioCalendar calendar;

    private PanelSurvey(
            long[] times,
            int scoredBars,
            Frequency frequency,
            Set<Frequency> frequencies,
            boolean followsDates,
            int assets,
            int barsAWeek) {
        this.barsAWeek = barsAWeek;
        this.assets = assets;
        this.followsDates = followsDates;
        this.times = times;
        this.scoredBars = scoredBars;
        this.frequency = frequency;
        this.frequencies = frequencies;
    }

    /** What one asset adds to this survey, to be merged with it. It leaves out the dates that this one has, to stay small. */
    public PanelSurvey additions(JobSpec spec, Asset asset) {
        return asset.series().map(series -> additions(spec, series)).orElse(EMPTY);
    }

    private PanelSurvey additions(JobSpec spec, Series series) {
        int scored = spec.scoredBars(series);
        return new PanelSurvey(
                missing(series),
                scored,
                series.frequency(),
                scored >= 4 ? Set.of(series.frequency()) : Set.of(),
                series.followsDates(),
                1,
                series.size() == 0 ? 0 : barsAWeek(series::barsBefore, series.time(0), series.time(series.size() - 1)));
    }

    /** The median number of bars in each of the last weeks. Data shorter than a week count as one week. */
    private static int barsAWeek(LongToIntFunction barsBefore, long first, long last) {
        int[] counts = new int[(int) Math.max(1, Math.min(RECENT_WEEKS, (last - first) / WEEK))];
        Arrays.setAll(
                counts,
                back -> barsBefore.applyAsInt(last + 1 - back * WEEK)
                        - barsBefore.applyAsInt(last + 1 - (back + 1) * WEEK));
        Arrays.sort(counts);
        return counts[counts.length / 2];
    }

    private long[] missing(Series series) {
        LongArrayList missing = new LongArrayList(0);
        for (int bar = 0, at = 0; bar < series.size(); ) {
            while (at < times.length && times[at] < series.time(bar)) {
                at++;
            }
            int known = PortfolioCalendar.matching(times, at, series, bar);
            if (known == 0) {
                missing.add(series.time(bar++));
            }
            bar += known;
            at += known;
        }
        return missing.toArray();
    }

    /** The survey of both sets of assets. */
    public PanelSurvey merge(PanelSurvey other) {
        PanelSurvey longer = other.scoredBars > scoredBars
                        || (other.scoredBars == scoredBars
                                && other.frequency.periodsPerYear() > frequency.periodsPerYear())
                ? other
                : this;
        Set<Frequency> both = new HashSet<>(frequencies);
        both.addAll(other.frequencies);
        return new PanelSurvey(
                other.times.length == 0 ? times : union(times, other.times),
                longer.scoredBars,
                longer.frequency,
                both,
                followsDates || other.followsDates,
                assets + other.assets,
                Math.max(barsAWeek, other.barsAWeek));
    }

    private static long[] union(long[] first, long[] second) {
        LongArrayList merged = new LongArrayList(first.length + second.length);
        for (int i = 0, j = 0; i < first.length || j < second.length; ) {
            long next = j == second.length || (i < first.length && first[i] <= second[j]) ? first[i] : second[j];
            merged.add(next);
            i += i < first.length && first[i] == next ? 1 : 0;
            j += j < second.length && second[j] == next ? 1 : 0;
        }
        return merged.toArray();
    }

    /** The job with its default windows settled. */
    public JobSpec fit(JobSpec spec) {
        return spec.with(spec.study().fittedTo(scoredBars, frequency));
    }

    /** The frequency of the asset with the most scored bars. */
    public Frequency frequency() {
        return frequency;
    }

    /** The longest asset's scored bars, in years. */
    public double scoredYears() {
        return scoredBars / frequency.periodsPerYear();
    }

    /** The kinds of bars that the assets have, such as daily and monthly, in alphabetical order. */
    private List<String> frequencyNames() {
        return frequencies.stream().map(Frequency::name).distinct().sorted().toList();
    }

    /** Refuses assets with different kinds of bars, for an option that is mentioned here. */
    public void requireOneFrequency(String option) {
        List<String> names = frequencyNames();
        if (names.size() > 1) {
            throw new BadInputException(option
                    + " compares the assets over the same number of bars, but their bars differ ("
                    + Words.list(names, 4) + "); resample them to the longest with " + mention(InputOption.FREQUENCY));
        }
    }

    public int assets() {
        return assets;
    }

    /** The job's windows as text, counted in the longest asset's bars, or in the portfolio's if that chooses. */
    public List<String> windows(JobSpec spec) {
        Frequency counted = spec.portfolioChooses() ? calendar().frequency() : frequency;
        return spec.study().windows().stream()
                .map(window -> window.inBars(counted).text())
                .toList();
    }

    public PortfolioCalendar calendar() {
        PortfolioCalendar known = calendar;
        if (known == null) {
            known = newCalendar();
            calendar = known;
        }
        return known;
    }

    private PortfolioCalendar newCalendar() {
        if (frequencies.size() <= 1) {
            return new PortfolioCalendar(times, frequency, followsDates, jointBarsAYear());
        }
        Frequency joint = Frequency.of(times);
        boolean given = !followsDates && !differInBarsAYear();
        return new PortfolioCalendar(
                times,
                given ? new Frequency(joint.name(), frequency.periodsPerYear()) : joint,
                !given,
                joint.periodsPerYear());
    }

    /** The portfolio's bars a year. It has more than each asset if they trade at different hours or on different weekdays. */
    private double jointBarsAYear() {
        if (barsAWeek == 0 || !BarsAYear.isDailyOrShorter(frequency)) {
            return frequency.periodsPerYear();
        }
        int joint = barsAWeek(time -> Times.countBefore(times, time), times[0], times[times.length - 1]);
        return frequency.periodsPerYear()
                * (joint > barsAWeek && BarsAYear.differ(joint, barsAWeek) ? (double) joint / barsAWeek : 1);
    }

    private boolean differInBarsAYear() {
        return frequencies.stream().anyMatch(other -> other.periodsPerYear() != frequency.periodsPerYear());
    }

    public Optional<String> warning() {
        return frequencies.size() <= 1 || !differInBarsAYear()
                ? Optional.empty()
                : Optional.of("the assets differ in bars a year ("
                        + Words.list(frequencyNames(), 4)
                        + "); each is annualised by its own, and " + mention(InputOption.FREQUENCY)
                        + " can resample them to the same bars");
    }
}
