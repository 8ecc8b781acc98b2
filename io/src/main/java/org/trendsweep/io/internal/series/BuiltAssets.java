package org.trendsweep.io.internal.series;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.Asset;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Series;

/**
 * Keeps assets from when they are built until they are studied. Bars that do not fit in an eighth of the heap wait on disk. Any
 * thread may keep or take any asset, but each only once.
 */
public final class BuiltAssets implements AutoCloseable {
    /** The bars of an asset that is kept without them. */
    private record OnDisk(
            SpillFile.Extent bars, Frequency frequency, boolean followsDates, boolean totalReturns, boolean riskFree) {
        int fields() {
            return 1 + (totalReturns ? 1 : 0) + (riskFree ? 1 : 0);
        }
    }

    private final SpillFile spill;
    private final SharedTimes sharedTimes = new SharedTimes();
    private final @Nullable Asset[] assets;
    private final @Nullable OnDisk[] onDisk;

    public BuiltAssets(int count) {
        this(count, Runtime.getRuntime().maxMemory() / 8);
    }

    BuiltAssets(int count, long memory) {
        spill = new SpillFile(memory);
        assets = new Asset[count];
        onDisk = new OnDisk[count];
    }

    public void keep(int index, Asset asset) {
        Series series = asset.series().orElse(null);
        // A series from no file is the caller's own, and is in memory anyway.
        if (series == null || asset.file().isEmpty() || spill.keep(bytes(series))) {
            assets[index] = asset;
            return;
        }
        List<double[]> fields = new ArrayList<>(List.of(series.prices()));
        if (series.hasTotalReturns()) {
            fields.add(values(series, series::totalReturn));
        }
        if (series.hasRiskFree()) {
            fields.add(values(series, series::riskFree));
        }
        long[] times = new long[series.size()];
        Arrays.setAll(times, series::time);
        RowChunk bars = new RowChunk(times, new int[times.length], fields.toArray(new double[0][]), 0, times.length);
        onDisk[index] = new OnDisk(
                spill.write(bars),
                series.frequency(),
                series.followsDates(),
                series.hasTotalReturns(),
                series.hasRiskFree());
        assets[index] = with(asset, Optional.empty());
    }

    private static long bytes(Series series) {
        return 8L * series.size() * (2 + (series.hasTotalReturns() ? 1 : 0) + (series.hasRiskFree() ? 1 : 0));
    }

    private static double[] values(Series series, IntToDoubleFunction value) {
        double[] values = new double[series.size()];
        Arrays.setAll(values, value);
        return values;
    }

    public Asset take(int index) {
        Asset asset = requireNonNull(assets[index]);
        assets[index] = null;
        OnDisk stored = onDisk[index];
        if (stored == null) {
            return asset;
        }
        RowChunk chunk = spill.read(stored.bars, stored.fields());
        Bars bars = new Bars(chunk.times, chunk.values[0], stored.frequency);
        bars.factorGiven = !stored.followsDates;
        bars.totals = stored.totalReturns ? chunk.values[1] : null;
        bars.riskFree = stored.riskFree ? chunk.values[stored.fields() - 1] : null;
        return with(asset, Optional.of(bars.series(asset.name(), sharedTimes)));
    }

    private static Asset with(Asset asset, Optional<Series> series) {
        return new Asset(
                asset.name(),
                asset.file(),
                asset.column(),
                asset.kind(),
                series,
                asset.problem(),
                asset.values(),
                asset.firstDate(),
                asset.lastDate(),
                asset.firstValue(),
                asset.lastValue(),
                asset.gaps(),
                asset.warnings());
    }

    @Override
    public void close() {
        spill.close();
    }
}
