package org.trendsweep.sweep.internal.portfolio;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.pool.PooledWord;
import org.trendsweep.kernel.internal.tile.Tiles;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.plan.Bundle;
import org.trendsweep.sweep.internal.plan.Plan;

/** Adds assets to {@link FixedPointSums}, a batch at a time. Threads share out the assets' signals, and then the dates. */
public final class AssetPooler {
    /** Dates in one task: few enough that their sums stay in the cache while every asset of the batch is added. */
    private static final int DATES = 256;

    private static final int ASSETS_A_THREAD = 16;

    private final Study study;
    private final List<Bundle> bundles;

    private final FixedPointSums sums;
    private final Workers workers;

    /** For each place in a batch, an asset's signals word by word. They are reused from batch to batch. */
    private final long[][] signals;

    /** An asset, and its place in the panel's calendar. */
    public record Member(Series series, Membership membership) {}

    public AssetPooler(Study study, FixedPointSums sums, Engine engine) {
        this.study = study;
        this.sums = sums;
        workers = Workers.of(engine);
        bundles = Plan.of(study).bundles().stream()
                .filter(bundle -> bundle.variants().stream()
                        .flatMapToInt(variant -> Arrays.stream(variant.places()))
                        .anyMatch(this::isSummed))
                .toList();
        long bytesEach = (sums.strategies / 8 + 64L) * (sums.bars.length + Tiles.ROWS * Tiles.MAX_LANES);
        long fit = Runtime.getRuntime().maxMemory() / 16 / bytesEach;
        signals = new long[(int) Math.max(1, Math.min(fit, (long) ASSETS_A_THREAD * workers.threads()))][0];
    }

    /** The most assets that {@link #add} takes at once. */
    public int batchSize() {
        return signals.length;
    }

    /** Adds a batch. Any thread may be asked for an asset, and gives none for one that is left out. */
    public void add(int count, IntFunction<Optional<Member>> members) {
        PooledAsset[] assets = new PooledAsset[count];
        workers.forEach(
                count,
                at -> members.apply(at)
                        .ifPresent(member -> prepare(member, at).ifPresent(asset -> assets[at] = asset)));
        List<PooledAsset> valid = Arrays.stream(assets).filter(Objects::nonNull).toList();
        valid.forEach(asset -> asset.join(sums));
        int dates = sums.bars.length;
        workers.forEach((dates + DATES - 1) / DATES, task -> {
            PooledWord bars = new PooledWord(sums.strategies);
            for (PooledAsset asset : valid) {
                asset.add(task * DATES, Math.min(dates, (task + 1) * DATES), sums, bars);
            }
        });
    }

    private Optional<PooledAsset> prepare(Member member, int place) {
        Sample sample;
        try {
            sample = new Sample(study, member.series, 2, "a Sharpe ratio", workers);
        } catch (BadInputException e) {
            // The study of the asset itself fails in the same way, and reports why.
            return Optional.empty();
        }
        int stride = sums.strategies;
        int length = Math.multiplyExact(sample.words() + 1, stride);
        if (signals[place].length < length) {
            signals[place] = new long[length];
        }
        workers.forEach(
                bundles.size(),
                bundle -> bundles.get(bundle)
                        .forEach(sample, workers, (variant, own) -> transpose(own, variant.places(), signals[place])));
        return Optional.of(new PooledAsset(sample, signals[place], member.membership));
    }

    private boolean isSummed(int place) {
        return place >= sums.first && place < sums.first + sums.strategies;
    }

    private void transpose(Signals own, int[] places, long[] target) {
        if (sums.strategies == study.strategies().size()) {
            own.transposeInto(target, places, sums.strategies);
            return;
        }
        for (int row = 0; row < places.length; row++) {
            for (int word = -1; isSummed(places[row]) && word < own.words(); word++) {
                target[(word + 1) * sums.strategies + places[row] - sums.first] = own.word(row, word);
            }
        }
    }
}
