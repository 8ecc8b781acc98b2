package org.trendsweep.sweep.internal.portfolio;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.pool.DatedPayoffs;
import org.trendsweep.kernel.internal.pool.SignalChanges;
import org.trendsweep.kernel.internal.tile.Tiles;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.dense.DenseRules;
import org.trendsweep.sweep.internal.model.Ranks;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.plan.Bundle;
import org.trendsweep.sweep.internal.plan.Plan;

/** Adds assets to {@link FixedPointSums}, a batch at a time. Threads share out the assets' signals, and then the dates. */
public final class AssetPooler {
    /** Dates in one task. */
    private static final int DATES = 256;

    /** Each batch fetches all the sums from main memory, so a large one costs less for each asset. */
    private static final int ASSETS_A_THREAD = 32;

    private final Study study;
    private final List<Bundle> bundles;

    private final FixedPointSums sums;
    private final AssetWeights weights;
    private final Workers workers;

    /** For each place in a batch, an asset's signals. They are reused from batch to batch. */
    private final SignalChanges[] signals;

    /** An asset, its place in the panel's calendar, and its ranks if the study has those. */
    public record Member(
            Series series, Membership membership, @Nullable Ranks ranks) {}

    public AssetPooler(Study study, FixedPointSums sums, Engine engine) {
        this.study = study;
        this.sums = sums;
        weights = new AssetWeights(study);
        workers = Workers.of(engine);
        bundles = Plan.of(study).bundles().stream()
                .filter(bundle -> bundle.variants().stream()
                        .flatMapToInt(variant -> Arrays.stream(variant.places()))
                        .anyMatch(sums::includes))
                .toList();
        long bytesEach = (sums.strategies / 5 + 64L) * (sums.bars.length + Tiles.ROWS * Tiles.MAX_LANES);
        long fit = Runtime.getRuntime().maxMemory() / 16 / bytesEach;
        signals = new SignalChanges[(int) Math.max(1, Math.min(fit, (long) ASSETS_A_THREAD * workers.threads()))];
        Arrays.setAll(signals, place -> new SignalChanges());
    }

    /** The most assets that {@link #add} takes at once. */
    public int batchSize() {
        return signals.length;
    }

    /** Adds a batch. */
    public void add(List<Member> members) {
        if (DenseRules.serve(study)) {
            addDense(members);
            return;
        }
        PooledAsset[] assets = new PooledAsset[members.size()];
        forEachSample(members, (sample, member, at) -> assets[at] = prepare(sample, member, at));
        List<PooledAsset> valid = Arrays.stream(assets).filter(Objects::nonNull).toList();
        valid.forEach(asset -> asset.join(sums));
        int dates = sums.bars.length;
        workers.forEach(
                (dates + DATES - 1) / DATES, task -> add(valid, task * DATES, Math.min(dates, (task + 1) * DATES)));
    }

    /** The assets take turns, a word of bars each, so that the sums of those few dates stay in the cache for all of them. */
    private void add(List<PooledAsset> assets, int fromDate, int toDate) {
        int[] next = new int[assets.size()];
        int[] ends = new int[assets.size()];
        Arrays.setAll(next, at -> assets.get(at).barOn(fromDate));
        Arrays.setAll(ends, at -> assets.get(at).barOn(toDate));
        DatedPayoffs bars = new DatedPayoffs();
        int date = fromDate;
        for (boolean more = true; more; date += Tiles.ROWS) {
            sums.beyond.prefetch(date, Math.min(toDate, date + Tiles.ROWS), bars);
            more = false;
            for (int at = 0; at < next.length; at++) {
                if (next[at] < ends[at]) {
                    int to = Math.min(ends[at], (next[at] | 63) + 1);
                    assets.get(at).add(next[at], to, sums, bars);
                    next[at] = to;
                    more = true;
                }
            }
        }
    }

    private void addDense(List<Member> members) {
        DenseAsset[] assets = new DenseAsset[members.size()];
        forEachSample(members, (sample, member, at) -> {
            assets[at] = new DenseAsset(sample, member.membership, weights.of(member.series.name()), sums);
            assets[at].addStrategies(study, workers);
        });
        Arrays.stream(assets).filter(Objects::nonNull).forEach(DenseAsset::finish);
    }

    private interface SampleTask {
        void run(Sample sample, Member member, int place);
    }

    private void forEachSample(List<Member> members, SampleTask task) {
        workers.forEach(members.size(), at -> {
            Member member = members.get(at);
            Sample sample;
            try {
                sample = new Sample(study, member.series, member.ranks, 2, "a Sharpe ratio", workers);
            } catch (BadInputException e) {
                // The study of the asset itself fails in the same way, and reports why.
                return;
            }
            task.run(sample, member, at);
        });
    }

    private PooledAsset prepare(Sample sample, Member member, int place) {
        Signals all = workers.buffers().signals.take();
        all.reset(sums.strategies, sample.words());
        workers.forEach(
                bundles.size(),
                bundle -> bundles.get(bundle)
                        .forEach(sample, workers, (variant, own) -> gather(own, variant.places(), all)));
        signals[place].list(workers.kernel().returns(), all, sample.bars());
        workers.buffers().signals.give(all);
        return new PooledAsset(sample, signals[place], member.membership, weights.of(member.series.name()));
    }

    private void gather(Signals own, int[] places, Signals all) {
        for (int row = 0; row < places.length; row++) {
            if (sums.includes(places[row])) {
                all.copyRow(own, row, places[row] - sums.first);
            }
        }
    }
}
