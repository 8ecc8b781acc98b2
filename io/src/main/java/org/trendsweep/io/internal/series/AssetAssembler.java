package org.trendsweep.io.internal.series;

import static java.util.Objects.requireNonNull;
import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.Asset;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Opens;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.bars.BarBuilder;
import org.trendsweep.io.internal.bars.BarDates;
import org.trendsweep.io.internal.bars.Bars;
import org.trendsweep.io.internal.bars.Delistings;
import org.trendsweep.io.internal.bars.EarlyRows;
import org.trendsweep.io.internal.bars.LocalMidnights;
import org.trendsweep.io.internal.bars.OpenPrices;
import org.trendsweep.io.internal.bars.RateCurve;
import org.trendsweep.io.internal.bars.Resampler;
import org.trendsweep.io.internal.bars.RestDays;
import org.trendsweep.io.internal.bars.SharedTimes;
import org.trendsweep.io.internal.bars.SpacingChange;
import org.trendsweep.io.internal.cell.Field;
import org.trendsweep.io.internal.check.DateChecks;
import org.trendsweep.io.internal.check.OpenChecks;
import org.trendsweep.io.internal.check.PriceChecks;
import org.trendsweep.io.internal.check.UnitChecks;
import org.trendsweep.io.internal.column.AssetColumns;
import org.trendsweep.io.internal.rows.AssetRows;
import org.trendsweep.io.internal.rows.Periods;
import org.trendsweep.io.internal.rows.SortedRows;
import org.trendsweep.io.internal.rows.SpillFile;
import org.trendsweep.io.internal.rows.TimeSpan;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.OptionNames;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.internal.support.Times;

/** Builds an asset from the rows that each file has for it: orders the rows, makes bars, resamples them and adds the risk-free rate. */
public final class AssetAssembler implements Serializable {
    /** How the problem of an asset without any value ends. */
    public static final String BLANK = " has no rows with a value";

    private static final long serialVersionUID = 1;

    private final @Nullable RateCurve curve;
    private final @Nullable Resampler resampler;
    private final double periodsPerYear;
    private final long start;
    private final long end;
    private final boolean wantsOpens;
    private final boolean unitsGiven;
    private final boolean rateUnitsGiven;
    private final OptionNames names;
    private final SharedTimes sharedTimes = new SharedTimes();
    private final SharedTimes sharedFinerTimes = new SharedTimes();

    /** Those of some recent asset. Threads may race to set this, to no harm. */
    private transient volatile @Nullable BarDates lastDates;

    public AssetAssembler(InputOptions options, RiskFree riskFree, OptionNames names) {
        this.names = names;
        // Refuses a bad date now, and not once for each file.
        TimeSpan span = TimeSpan.of(options);
        start = span.start();
        end = span.end();
        curve = riskFree.curve;
        resampler = options.get(InputOption.FREQUENCY).map(Resampler::new).orElse(null);
        periodsPerYear = options.get(InputOption.PERIODS_PER_YEAR)
                .map(AssetAssembler::factor)
                .orElse(0.0);
        wantsOpens = Opens.areWanted(options);
        unitsGiven = options.get(InputOption.UNITS).isPresent();
        rateUnitsGiven = options.get(InputOption.RISK_FREE_UNITS).isPresent();
    }

    private static double factor(String text) {
        if (!text.matches("\\d{1,11}(\\.\\d+)?")) {
            throw new BadInputException(
                    mention(InputOption.PERIODS_PER_YEAR) + " must be a number above zero, not " + Words.quote(text));
        }
        return new Frequency(Times.UNDATED, Double.parseDouble(text)).periodsPerYear();
    }

    /** Whether intraday bars stay so. Days and longer bars end at each asset's own midnight, whatever the others' clocks are. */
    public boolean keepsTimesOfDay() {
        return resampler == null || resampler.makesIntradayBars();
    }

    /** Takes whether the panel's intraday bars are on several clocks, and so must be put on UTC. */
    public Asset assemble(List<AssetRows> parts, SpillFile spill, boolean inUtc) {
        AssetRows first = parts.get(0);
        String column = first.columns.value().label();
        AssetOrigin origin = new AssetOrigin(first.name, first.file, column, first.columns.kind());
        try {
            SortedRows sorted = new SortedRows(parts, spill, start, false);
            if (inUtc && Frequency.of(sorted.timesOf(sorted.filled())).isIntraday()) {
                sorted = new SortedRows(parts, spill, start, true);
            }
            LocalMidnights.restore(sorted, end);
            addRiskFreeToExcess(sorted);
            Delistings.include(sorted);
            int[] rows = Delistings.withoutClosingZeros(sorted, sorted.filled());
            rows = sorted.dated && start > Long.MIN_VALUE ? EarlyRows.sound(sorted, rows, start) : rows;
            if (rows.length == 0) {
                throw new BadInputException(first.file + ": column " + Words.quote(column) + BLANK);
            }
            rows = sorted.dated ? RestDays.without(sorted, rows) : rows;
            BarDates dates = dates(sorted.timesOf(rows), sorted.dated);
            long[] times = dates.times();
            SpacingChange change = dates.change();
            Frequency frequency = dates.frequency();
            Series series = series(sorted, rows, times, frequency, change);
            AssetOrigin.Values values = new AssetOrigin.Values(
                    times,
                    frequency,
                    sorted.values()[rows[0]],
                    sorted.values()[rows[rows.length - 1]],
                    DateChecks.gaps(times, rows, change == null ? frequency : series.frequency(), sorted.times));
            return origin.valid(series, values, sorted.warnings.spell(names));
        } catch (BadInputException e) {
            return origin.invalid(e.message(names));
        }
    }

    private static void addRiskFreeToExcess(SortedRows sorted) {
        double[] rates = sorted.field(Field.RISK_FREE);
        for (int row = 0;
                rates != null
                        && sorted.columns.conventions().contains(AssetColumns.Convention.EXCESS)
                        && row < rates.length;
                row++) {
            sorted.values()[row] += rates[row];
        }
    }

    private BarDates dates(long[] times, boolean dated) {
        if (!dated) {
            return new BarDates(
                    times,
                    times,
                    new Frequency(Times.UNDATED, periodsPerYear),
                    SpacingChange.in(times).orElse(null));
        }
        BarDates dates = lastDates;
        if (dates == null || !Arrays.equals(dates.read(), times)) {
            dates = BarDates.of(times);
            lastDates = dates;
        }
        return dates;
    }

    private Series series(
            SortedRows sorted, int[] rows, long[] times, Frequency frequency, @Nullable SpacingChange change) {
        Bars read = new BarBuilder(
                        sorted, rows, times, resampler == null && change == null ? overridden(frequency) : frequency)
                .build(curve == null, areCounted(times, frequency));
        if (!rateUnitsGiven) {
            UnitChecks.ofRiskFree(read, sorted);
        }
        if (!unitsGiven) {
            UnitChecks.ofReturns(sorted, rows, frequency);
        }
        if (wantsOpens) {
            OpenPrices opens = new OpenPrices(sorted, rows, read);
            OpenChecks.of(read, opens, sorted, sorted.dated ? start : Long.MIN_VALUE);
            read.opens = opens.scaled();
        }
        Bars even = evenlySpaced(read, change, times, sorted);
        Bars bars = resampler == null ? even : resampler.apply(even, sorted.name, sorted.warnings);
        even.delisted = Delistings.endsAt(sorted, rows[rows.length - 1]);
        PriceChecks.of(even, bars, sorted.columns, sorted.dated ? start : Long.MIN_VALUE, sorted.warnings);
        DateChecks.ofGaps(bars, sorted.warnings);
        // The resampler reports its own partial bars.
        if (bars.times.length == read.times.length) {
            DateChecks.ofLastBar(bars, sorted.warnings);
        }
        bars.frequency = overridden(bars.frequency);
        double[] yields = sorted.columns.conventions().contains(AssetColumns.Convention.RISK_FREE_IS_YIELD)
                ? sorted.field(Field.RISK_FREE)
                : null;
        RateCurve rates = curve == null && yields != null ? RateCurve.of(sorted.times, yields, true) : curve;
        if (rates != null) {
            bars.riskFree = rates.returns(bars, areCounted(bars.times, bars.frequency), sorted.name, sorted.warnings);
        }
        bars.factorGiven = periodsPerYear > 0;
        Series series = bars.series(sorted.name, sharedTimes);
        if (bars.times.length == even.times.length) {
            return series;
        }
        // Volatility needs bars of one spacing.
        boolean uneven = change != null && even.times.length == read.times.length;
        return series.resampledFrom(finer(
                uneven ? new Resampler(requireNonNull(change).coarse()).apply(even, sorted.name, new Warnings()) : even,
                rates,
                sorted.name));
    }

    /** The bars before resampling. Whatever is wrong with their rates has been said of the resampled ones. */
    private Series finer(Bars bars, @Nullable RateCurve rates, String name) {
        if (rates != null) {
            bars.riskFree = rates.returns(bars, areCounted(bars.times, bars.frequency), name, new Warnings());
        }
        // Sizing uses no opens.
        bars.opens = null;
        return bars.series(name, sharedFinerTimes);
    }

    /** The bars at their wider spacing, unless the user has asked for one at least as wide. */
    private Bars evenlySpaced(Bars bars, @Nullable SpacingChange change, long[] times, SortedRows sorted) {
        if (change == null) {
            return bars;
        }
        Resampler coarse = new Resampler(change.coarse());
        if (resampler != null
                && resampler.target().periodsPerYear() <= coarse.target().periodsPerYear()) {
            return bars;
        }
        sorted.warnings.warn(Concern.SPACING, change.warning(times));
        return coarse.apply(bars, sorted.name, sorted.warnings);
    }

    /** On such bars a yearly rate accrues by the calendar, or a year would earn more or less than that rate. */
    private boolean areCounted(long[] times, Frequency frequency) {
        return periodsPerYear == 0 && Periods.areCounted(times, frequency, start);
    }

    private Frequency overridden(Frequency frequency) {
        return periodsPerYear > 0 ? new Frequency(frequency.name(), periodsPerYear) : frequency;
    }
}
