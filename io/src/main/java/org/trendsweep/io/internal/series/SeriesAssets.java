package org.trendsweep.io.internal.series;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.trendsweep.io.Asset;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.bars.Bars;
import org.trendsweep.io.internal.bars.SpacingChange;
import org.trendsweep.io.internal.cell.ValueKind;
import org.trendsweep.io.internal.check.DateChecks;
import org.trendsweep.io.internal.check.OpenChecks;
import org.trendsweep.io.internal.check.PriceChecks;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.OptionNames;
import org.trendsweep.sweep.Series;

/** Series in memory as assets, with the checks that the same prices would get in a file. */
public final class SeriesAssets implements AssetSource {
    private final List<Series> all;

    public SeriesAssets(List<Series> series) {
        all = List.copyOf(series);
        if (all.isEmpty()) {
            throw new BadInputException("a panel needs at least one series");
        }
        Set<String> names = new HashSet<>();
        for (Series one : all) {
            if (one.name().isBlank()) {
                throw new BadInputException("series " + (names.size() + 1) + " of the panel has no name");
            } else if (!names.add(one.name())) {
                throw new BadInputException("two series are called " + Words.quote(one.name()) + "; rename one");
            }
        }
    }

    @Override
    public int size() {
        return all.size();
    }

    @Override
    public Asset asset(int index) {
        Series series = all.get(index);
        AssetOrigin origin = new AssetOrigin(series.name(), "", "", ValueKind.PRICE);
        if (series.size() == 0) {
            return origin.invalid(series.name() + " has no bars");
        }
        long[] times = new long[series.size()];
        Arrays.setAll(times, series::time);
        Bars bars = new Bars(times, series.prices(), series.frequency());
        Warnings warnings = new Warnings();
        PriceChecks.of(bars, warnings);
        DateChecks.ofGaps(bars, warnings);
        DateChecks.ofLastBar(bars, warnings);
        // The caller chose these bars, so they are not resampled.
        SpacingChange.in(times)
                .ifPresent(change -> warnings.warn(
                        Concern.SPACING,
                        "the spacing changes: some bars are " + change.coarse()
                                + " and others closer together; resample them to one spacing"));
        int gaps = DateChecks.gaps(times, IntStream.range(0, times.length).toArray(), series.frequency(), times);
        return origin.valid(
                series,
                new AssetOrigin.Values(
                        times, series.frequency(), series.price(0), series.price(times.length - 1), gaps),
                warnings.spell(OptionNames.JAVA));
    }

    /** An asset for a study at the open. One from a file has had these checks already. */
    public static Asset withCheckedOpens(Asset asset) {
        if (!asset.file().isEmpty() || asset.series().isEmpty()) {
            return asset;
        }
        Warnings warnings = new Warnings().include(asset.warnings());
        return BuiltAssets.with(
                asset, Optional.of(OpenChecks.of(asset.require(), warnings)), asset.problem(), warnings);
    }

    @Override
    public long rows(int index) {
        return all.get(index).size();
    }

    @Override
    public List<String> readings() {
        return List.of(all.size() + " series in memory");
    }

    @Override
    public List<String> warnings() {
        return AssetNames.nearTwins(all.stream().map(Series::name).toList()).stream()
                .toList();
    }
}
