package org.trendsweep.io.internal.series;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.Asset;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.io.internal.bars.Bars;
import org.trendsweep.io.internal.bars.SharedTimes;
import org.trendsweep.io.internal.rows.RowChunk;
import org.trendsweep.io.internal.rows.SpillFile;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.OptionNames;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.internal.support.Mentions;

/**
 * Keeps assets from when they are built until they are studied. Bars that do not fit in an eighth of the heap wait on disk. Any
 * thread may keep or take any asset, but each only once.
 */
public final class BuiltAssets implements AutoCloseable {
    /** The bars of an asset that is kept without them. */
    private record OnDisk(
            SpillFile.Extent bars,
            Frequency frequency,
            boolean followsDates,
            boolean opens,
            boolean totalReturns,
            boolean riskFree,
            @Nullable OnDisk finer) {
        int fields() {
            return 1 + (opens ? 1 : 0) + (totalReturns ? 1 : 0) + (riskFree ? 1 : 0);
        }
    }

    /** An interrupt closes the file that its thread is reading, so a file that jobs share is read on these threads. */
    private static final Executor READERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "trendsweep-panel");
        thread.setDaemon(true);
        return thread;
    });

    private final SpillFile spill;
    private final boolean keepsFiner;
    private final SharedTimes sharedTimes;
    private final SharedTimes sharedFinerTimes;
    private final @Nullable Asset[] assets;
    private final @Nullable OnDisk[] onDisk;

    /** How the borrower spells options; null unless these assets are {@linkplain #lend lent}. */
    private final @Nullable OptionNames borrower;

    /** Only sizing needs the bars that a series was resampled from, and they may be far more than its own. */
    public BuiltAssets(int count, boolean keepsFiner) {
        this(count, keepsFiner, Runtime.getRuntime().maxMemory() / 8);
    }

    BuiltAssets(int count, boolean keepsFiner, long memory) {
        this.keepsFiner = keepsFiner;
        spill = new SpillFile(memory);
        assets = new Asset[count];
        onDisk = new OnDisk[count];
        sharedTimes = new SharedTimes();
        sharedFinerTimes = new SharedTimes();
        borrower = null;
    }

    private BuiltAssets(BuiltAssets owner, boolean keepsFiner, OptionNames borrower) {
        this.keepsFiner = keepsFiner;
        this.borrower = borrower;
        spill = owner.spill;
        assets = owner.assets;
        onDisk = owner.onDisk;
        sharedTimes = owner.sharedTimes;
        sharedFinerTimes = owner.sharedFinerTimes;
    }

    /** The same assets, all kept already, for one of several jobs. Keeping, taking and closing leave them as they are. */
    BuiltAssets lend(boolean withFiner, OptionNames names) {
        return new BuiltAssets(this, withFiner, names);
    }

    public void keep(int index, Asset asset) {
        if (borrower != null) {
            return;
        }
        Optional<Series> series = wanted(asset);
        // A series from no file is the caller's own, and is in memory anyway.
        if (series.isEmpty() || asset.file().isEmpty() || spill.keep(bytes(series.get()))) {
            assets[index] = with(asset, series);
        } else {
            onDisk[index] = write(series.get());
            assets[index] = with(asset, Optional.empty());
        }
    }

    private Optional<Series> wanted(Asset asset) {
        return asset.series().map(own -> keepsFiner || own.finer().isEmpty() ? own : own.resampledFrom(null));
    }

    private OnDisk write(Series series) {
        List<double[]> fields = new ArrayList<>(List.of(series.prices()));
        if (series.hasOpens()) {
            fields.add(values(series, series::open));
        }
        if (series.hasTotalReturns()) {
            fields.add(values(series, series::totalReturn));
        }
        if (series.hasRiskFree()) {
            fields.add(values(series, series::riskFree));
        }
        long[] times = new long[series.size()];
        Arrays.setAll(times, series::time);
        RowChunk bars = new RowChunk(times, new int[times.length], fields.toArray(new double[0][]), 0, times.length);
        return new OnDisk(
                spill.write(bars),
                series.frequency(),
                series.followsDates(),
                series.hasOpens(),
                series.hasTotalReturns(),
                series.hasRiskFree(),
                series.finer().map(this::write).orElse(null));
    }

    private static long bytes(Series series) {
        return 8L
                        * series.size()
                        * (2
                                + (series.hasOpens() ? 1 : 0)
                                + (series.hasTotalReturns() ? 1 : 0)
                                + (series.hasRiskFree() ? 1 : 0))
                + series.finer().map(BuiltAssets::bytes).orElse(0L);
    }

    private static double[] values(Series series, IntToDoubleFunction value) {
        double[] values = new double[series.size()];
        Arrays.setAll(values, value);
        return values;
    }

    /** The asset, which stays to be taken later. */
    public Asset peek(int index) {
        Asset asset = requireNonNull(assets[index]);
        OnDisk stored = onDisk[index];
        if (borrower != null) {
            return with(
                    asset,
                    stored == null ? wanted(asset) : Optional.of(readShared(stored, asset.name())),
                    Mentions.spell(asset.problem(), borrower),
                    new Warnings().include(asset.warnings()).spell(borrower));
        }
        return stored == null ? asset : with(asset, Optional.of(read(stored, asset.name(), sharedTimes)));
    }

    public Asset take(int index) {
        Asset asset = peek(index);
        if (borrower == null) {
            assets[index] = null;
        }
        return asset;
    }

    public String name(int index) {
        return requireNonNull(assets[index]).name();
    }

    private Series readShared(OnDisk stored, String name) {
        try {
            return CompletableFuture.supplyAsync(() -> read(stored, name, sharedTimes), READERS)
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private Series read(OnDisk stored, String name, SharedTimes shared) {
        RowChunk chunk = spill.read(stored.bars, stored.fields());
        Bars bars = new Bars(chunk.times, chunk.values[0], stored.frequency);
        bars.factorGiven = !stored.followsDates;
        bars.opens = stored.opens ? chunk.values[1] : null;
        bars.totals = stored.totalReturns ? chunk.values[stored.opens ? 2 : 1] : null;
        bars.riskFree = stored.riskFree ? chunk.values[stored.fields() - 1] : null;
        return bars.series(name, shared)
                .resampledFrom(stored.finer == null || !keepsFiner ? null : read(stored.finer, name, sharedFinerTimes));
    }

    private static Asset with(Asset asset, Optional<Series> series) {
        return with(asset, series, asset.problem(), asset.warnings());
    }

    static Asset with(Asset asset, Optional<Series> series, String problem, List<String> warnings) {
        return new Asset(
                asset.name(),
                asset.file(),
                asset.column(),
                asset.kind(),
                series,
                problem,
                asset.values(),
                asset.firstDate(),
                asset.lastDate(),
                asset.firstValue(),
                asset.lastValue(),
                asset.gaps(),
                warnings);
    }

    @Override
    public void close() {
        if (borrower == null) {
            spill.close();
        }
    }
}
