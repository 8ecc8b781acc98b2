package org.trendsweep.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.SparkEnv;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.holdings.LastPositions;
import org.trendsweep.batch.internal.pass.StudyPass;
import org.trendsweep.batch.internal.portfolio.PortfolioPaths;
import org.trendsweep.batch.internal.study.AssetOutcome;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.batch.internal.study.SettledJob;
import org.trendsweep.batch.internal.table.OutputTable;
import org.trendsweep.batch.internal.table.PathRows;
import org.trendsweep.batch.internal.table.RowSink;
import org.trendsweep.io.Asset;
import org.trendsweep.kernel.KernelInfo;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.internal.walk.AssetPath;

/** Runs the study pass over one partition. Spark pulls the products, and each asset is studied only when its turn comes. */
final class PartitionStudy implements StudyPass.Output<CellSink> {
    private final JobSpec spec;
    private final Iterator<Asset> assets;
    private final Engine engine;
    private final @Nullable PortfolioPaths portfolio;
    private final StudyPass<CellSink> pass;

    /** The products that Spark has not pulled yet. Each list is made only when it is needed, to save memory. */
    private final Deque<Supplier<List<Product>>> pending = new ArrayDeque<>();

    private boolean ended;

    PartitionStudy(SettledJob job, Iterator<Asset> assets, Engine engine) throws IOException {
        this.assets = assets;
        this.engine = engine;
        spec = job.spec();
        portfolio = assets.hasNext() ? job.newPortfolio(Path.of(System.getProperty("java.io.tmpdir"))) : null;
        pass = new StudyPass<>(job, portfolio, this, engine);
    }

    Iterator<Product> products() {
        return Lazy.flatten(() -> !ended || !pending.isEmpty(), () -> {
            if (pending.isEmpty() && assets.hasNext()) {
                pass.add(List.of(pass.prepare(assets.next())), engine);
            } else if (pending.isEmpty()) {
                end();
            }
            return pending.pop().get().iterator();
        });
    }

    @Override
    public CellSink newRows(OutputTable table) {
        return new CellSink();
    }

    @Override
    public List<Runnable> steps(List<StudyPass.Studied<CellSink>> batch) {
        return List.of(() -> batch.forEach(this::queue));
    }

    private void queue(StudyPass.Studied<CellSink> asset) {
        pending.add(() -> List.of(new Product.Summary(asset.summary())));
        LastPositions last = asset.last();
        if (last != null) {
            pending.add(() -> List.of(new Product.Last(last)));
        }
        asset.rows().forEach((table, sink) -> pending.add(() -> products(table, sink)));
        if (spec.extent().paths()) {
            asset.outcome().paths().forEach(path -> pending.add(() -> queueBars(asset.outcome(), path)));
        }
    }

    /** Puts a path's slices ahead of the next path, so that only one path's returns are held at a time. */
    private List<Product> queueBars(AssetOutcome outcome, AssetPath path) {
        for (Consumer<RowSink> slice : PathRows.slices(outcome, path)) {
            pending.push(() -> {
                CellSink sink = new CellSink();
                slice.accept(sink);
                return products(OutputTable.PATHS, sink);
            });
        }
        return List.of();
    }

    private static List<Product> products(OutputTable table, CellSink sink) {
        return sink.rows().stream()
                .<Product>map(cells -> new Product.TableRow(table, cells))
                .toList();
    }

    /** Queues what is known only after the last asset: the partition's share of each portfolio. */
    private void end() {
        ended = true;
        KernelInfo kernel = engine.kernel();
        pending.add(() -> List.of(new Product.KernelUse(
                SparkEnv.get().executorId(), kernel.name(), kernel.vectorBits(), kernel.reason())));
        PortfolioPaths sums = portfolio;
        if (sums != null) {
            IntStream.range(0, sums.groups().size())
                    .forEach(group -> IntStream.range(0, spec.pathCount())
                            .forEach(path -> pending.add(() -> List.of(
                                    new Product.Sums(sums.groups().get(group), path, sums.sums(group, path))))));
        }
    }
}
