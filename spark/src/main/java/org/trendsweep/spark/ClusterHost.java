package org.trendsweep.spark;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.stream.StreamSupport;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.TaskCompletionListener;
import org.trendsweep.batch.internal.pass.MergingPass;
import org.trendsweep.batch.internal.pass.PanelHost;
import org.trendsweep.batch.internal.pass.RankingPass;
import org.trendsweep.batch.internal.study.SettledJob;
import org.trendsweep.io.Asset;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.kernel.internal.rank.AssetSlice;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.internal.rank.Ranking;

/** Runs passes on a cluster: each task goes over one partition's assets. */
record ClusterHost(JavaRDD<Asset> assets, KernelMode mode) implements PanelHost {
    /** The partitions' totals that one task merges. */
    static final int FAN_IN = 32;

    /** A total can be large, so the executors merge them in rounds, and the driver gets only the last. */
    @Override
    public <T extends Serializable> T total(MergingPass<T> pass) {
        Broadcast<MergingPass<T>> shared =
                JavaSparkContext.fromSparkContext(assets.context()).broadcast(pass);
        // A task must not capture this host, which cannot be serialised.
        KernelMode kernel = mode;
        JavaRDD<T> totals = assets.mapPartitions(part ->
                List.of(shared.value().totalOf(part, taskEngine(kernel))).iterator());
        while (totals.getNumPartitions() > FAN_IN) {
            totals = totals.repartition(totals.getNumPartitions() / FAN_IN + 1)
                    .mapPartitions(parts -> merged(shared.value(), parts));
        }
        return totals.repartition(1).reduce((first, second) -> shared.value().merge(first, second));
    }

    /** One total, or none if there are no parts. */
    private static <T extends Serializable> Iterator<T> merged(MergingPass<T> pass, Iterator<T> parts) {
        if (!parts.hasNext()) {
            return parts;
        }
        T total = parts.next();
        while (parts.hasNext()) {
            total = pass.merge(total, parts.next());
        }
        return List.of(total).iterator();
    }

    /** A shuffle brings each block's slices to one task, and the driver takes the blocks' cuts. */
    @Override
    public Ranking rank(RankingPass pass) {
        Ranking ranking = new Ranking(pass.ranker());
        Broadcast<RankingPass> shared =
                JavaSparkContext.fromSparkContext(assets.context()).broadcast(pass);
        KernelMode kernel = mode;
        assets.flatMap(asset -> shared.value().slices(asset).iterator())
                .groupBy(AssetSlice::block, Math.max(1, pass.ranker().blocks()))
                .map(block -> shared.value()
                        .ranker()
                        .rank(
                                block._1(),
                                StreamSupport.stream(block._2().spliterator(), false)
                                        .toList(),
                                taskEngine(kernel)))
                .collect()
                .forEach(ranking::add);
        return ranking;
    }

    @Override
    public List<String> assetNames() {
        return assets.map(Asset::name).collect();
    }

    /** Runs the study pass. Its products stay on the executors' disks until they are unpersisted. */
    JavaRDD<Product> study(Broadcast<SettledJob> job) {
        KernelMode kernel = mode;
        return assets.mapPartitions(part -> new PartitionStudy(job.value(), part, taskEngine(kernel)).products())
                .setName("trendsweep study")
                .persist(StorageLevel.DISK_ONLY());
    }

    /** An engine on the cores that Spark gave the running task, usually one. It is closed when the task ends. */
    private static Engine taskEngine(KernelMode mode) {
        Engine engine = Engine.create(Math.max(1, TaskContext.get().cpus()), mode);
        TaskContext.get().addTaskCompletionListener((TaskCompletionListener) context -> engine.close());
        return engine;
    }
}
