package org.trendsweep.batch.internal.job;

import java.io.Serializable;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.JobListener.Phase;
import org.trendsweep.batch.internal.pass.BatchLoop;
import org.trendsweep.batch.internal.pass.LocalRanking;
import org.trendsweep.batch.internal.pass.MergingPass;
import org.trendsweep.batch.internal.pass.PanelHost;
import org.trendsweep.batch.internal.pass.PanelPass;
import org.trendsweep.batch.internal.pass.PanelStudy;
import org.trendsweep.batch.internal.pass.PoolingPass;
import org.trendsweep.batch.internal.pass.RankingPass;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.io.Asset;
import org.trendsweep.io.internal.series.AssetSource;
import org.trendsweep.io.internal.series.BuiltAssets;
import org.trendsweep.sweep.internal.model.Volatility;
import org.trendsweep.sweep.internal.portfolio.FixedPointSums;
import org.trendsweep.sweep.internal.rank.Ranker;
import org.trendsweep.sweep.internal.rank.Ranking;

/** Runs passes on this machine. The first pass builds each asset from its rows, and the later ones get that same asset. */
final class LocalHost implements PanelHost, AutoCloseable {
    private final JobSpec asked;
    private final AssetSource source;
    private final JobContext context;
    private final BatchLoop loop;
    private final BuiltAssets built;
    private final AssetSizes sizes;

    /** The asset of a job that is no panel. It stays in memory, however large. */
    private final @Nullable Asset only;

    LocalHost(JobSpec asked, AssetSource source, JobContext context) {
        this.asked = asked;
        this.source = source;
        this.context = context;
        context.listener().phase(Phase.SURVEYING, 0, source.size());
        only = asked.isPanel(source.size()) ? null : source.take(0);
        if (only != null) {
            only.require();
        }
        sizes = new AssetSizes(asked.study(), source.size());
        loop = new BatchLoop(source.size(), source::rows, context.engine(), context.cancellable());
        built = source.store(Volatility.isUsed(asked.study()) || asked.measuresLags());
    }

    /** Starts the job, with the pass that builds every asset. */
    PanelStudy survey() {
        return PanelStudy.survey(asked, only == null, this);
    }

    /** Runs the first pass. */
    @Override
    public <T extends Serializable> T total(MergingPass<T> pass) {
        MergingPass.Running<?, T> running = pass.start(context.cancellable());
        IntFunction<Asset> assets = assets(this::build);
        loop.run(running, index -> sizes.noted(index, assets.apply(index)), 0, done -> tell(Phase.SURVEYING, done));
        return running.total();
    }

    @Override
    public <T extends Serializable> T again(Phase phase, MergingPass<T> pass) {
        MergingPass.Running<?, T> running = pass.start(context.cancellable());
        run(phase, running, built::peek, 0, done -> {});
        return running.total();
    }

    @Override
    public Ranking rank(RankingPass pass) {
        Ranking ranking = new Ranking(pass.ranker());
        rank(pass, ranking, 0, done -> {});
        return ranking;
    }

    /** Adds the blocks from {@code first} on to a ranking. */
    void rank(RankingPass pass, Ranking ranking, int first, IntConsumer afterBlock) {
        Ranker ranker = pass.ranker();
        if (first == ranker.blocks()) {
            return;
        }
        IntConsumer tell = blocks -> context.listener().phase(Phase.RANKING, ranker.datesIn(blocks), ranker.dates());
        try (LocalRanking local = new LocalRanking(pass, first, context.cancellable())) {
            run(Phase.ARRANGING, local, built::peek, 0, done -> {});
            tell.accept(first);
            local.rank(ranking, afterBlock.andThen(tell));
        }
    }

    @Override
    public FixedPointSums pool(PoolingPass pass) {
        MergingPass.Running<?, FixedPointSums> running = pass.start(context.cancellable());
        pool(running, 0, done -> {});
        return running.total();
    }

    /** Runs the pooling pass from the asset {@code first} on. */
    void pool(PanelPass<?> pass, int first, IntConsumer afterBatch) {
        run(Phase.POOLING, pass, built::peek, first, afterBatch);
        context.begin(Phase.MEASURING);
    }

    /** Runs the last pass from the asset {@code first} on, and lets go of each asset as it does. */
    void drain(PanelPass<?> pass, int first, Runnable afterBatch) {
        run(Phase.STUDYING, pass, built::take, first, done -> afterBatch.run());
        context.begin(Phase.FINISHING);
    }

    private void run(Phase phase, PanelPass<?> pass, IntFunction<Asset> ofPanel, int first, IntConsumer afterBatch) {
        tell(phase, first);
        loop.run(pass, assets(ofPanel), first, afterBatch.andThen(done -> tell(phase, done)));
    }

    private void tell(Phase phase, int done) {
        context.listener().phase(phase, done, source.size());
    }

    private IntFunction<Asset> assets(IntFunction<Asset> ofPanel) {
        Asset asset = only;
        return asset == null ? ofPanel : index -> asset;
    }

    private Asset build(int index) {
        Asset asset = source.take(index);
        built.keep(index, asset);
        return asset;
    }

    @Override
    public List<String> assetNames() {
        return only != null
                ? List.of(only.name())
                : IntStream.range(0, source.size()).mapToObj(built::name).toList();
    }

    /** Known after the first pass. */
    AssetSizes sizes() {
        return sizes;
    }

    /** Every asset, in memory. Call it between the first pass and the last. */
    List<Asset> allAssets() {
        return IntStream.range(0, source.size()).mapToObj(assets(built::peek)).toList();
    }

    AssetSource source() {
        return source;
    }

    @Override
    public void close() {
        built.close();
    }
}
