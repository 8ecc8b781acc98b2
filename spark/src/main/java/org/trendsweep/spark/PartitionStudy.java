package org.trendsweep.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.portfolio.PortfolioPaths;
import org.trendsweep.batch.internal.study.AssetOutcome;
import org.trendsweep.batch.internal.study.AssetSummary;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.batch.internal.study.PanelSurvey;
import org.trendsweep.batch.internal.study.PortfolioGrid;
import org.trendsweep.batch.internal.table.OutputTable;
import org.trendsweep.batch.internal.table.PathRows;
import org.trendsweep.io.Asset;
import org.trendsweep.kernel.KernelInfo;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.internal.walk.AssetPath;
import org.trendsweep.sweep.internal.walk.SweepResult;

/** Studies one partition's assets in turn, on as many threads as Spark gave the task: usually its own alone. */
final class PartitionStudy {

    private final JobSpec spec;
    private final PanelSurvey survey;
    private final @Nullable PortfolioGrid whole;
    private final Engine engine;
    private final @Nullable PortfolioPaths portfolio;
    private final Iterator<Asset> assets;

    /** What is still to be given out, in groups that are made when their turn comes. */
    private final Deque<Consumer<List<Product>>> pending = new ArrayDeque<>();

    private boolean ended;

    PartitionStudy(
            JobSpec spec, PanelSurvey survey, @Nullable PortfolioGrid whole, KernelMode mode, Iterator<Asset> assets)
            throws IOException {
        this.spec = spec;
        this.survey = survey;
        this.whole = whole;
        this.assets = assets;
        engine = taskEngine(mode);
        portfolio = spec.walks() && assets.hasNext()
                ? new PortfolioPaths(
                        spec.study(),
                        survey.calendar(),
                        survey.windows(spec),
                        Path.of(System.getProperty("java.io.tmpdir")))
                : null;
    }

    /** An engine that is closed when the running task ends. */
    static Engine taskEngine(KernelMode mode) {
        Engine engine = Engine.create(Math.max(1, TaskContext.get().cpus()), mode);
        TaskContext.get().addTaskCompletionListener((TaskCompletionListener) context -> engine.close());
        return engine;
    }

    Iterator<Product> products() {
        return Lazy.flatten(() -> !ended || !pending.isEmpty(), () -> {
            List<Product> group = new ArrayList<>();
            if (!pending.isEmpty()) {
                pending.pop().accept(group);
            } else if (assets.hasNext()) {
                study(assets.next(), group);
            } else {
                end(group);
            }
            return group.iterator();
        });
    }

    private void study(Asset asset, List<Product> group) {
        AssetOutcome outcome = spec.perform(asset, survey, whole, engine);
        group.add(new Product.Summary(new AssetSummary(outcome, spec)));
        for (OutputTable table : OutputTable.of(spec, true)) {
            CellSink sink = new CellSink();
            table.addRows(outcome, spec, sink);
            add(table, sink, group);
        }
        SweepResult result = outcome.result();
        if (result == null || portfolio == null) {
            return;
        }
        List<Runnable> steps = portfolio.steps(List.of(portfolio.member(result)));
        engine.forEach(steps.size(), step -> steps.get(step).run());
        for (AssetPath path : spec.paths() ? result.paths() : List.<AssetPath>of()) {
            // A path's slices go before the next path, so that only one path's returns are held at a time.
            pending.add(unused -> PathRows.slices(outcome, path)
                    .forEach(slice -> pending.push(rows -> {
                        CellSink sink = new CellSink();
                        slice.accept(sink);
                        add(OutputTable.PATHS, sink, rows);
                    })));
        }
    }

    private static void add(OutputTable table, CellSink sink, List<Product> group) {
        sink.rows().forEach(cells -> group.add(new Product.TableRow(table, cells)));
    }

    private void end(List<Product> group) {
        ended = true;
        KernelInfo kernel = engine.kernel();
        group.add(new Product.KernelUse(
                SparkEnv.get().executorId(), kernel.name(), kernel.vectorBits(), kernel.reason()));
        PortfolioPaths sums = portfolio;
        if (sums != null) {
            IntStream.range(0, sums.groups().size())
                    .forEach(index -> IntStream.range(0, spec.pathCount())
                            .forEach(path -> pending.add(rows -> rows.add(
                                    new Product.Sums(sums.groups().get(index), path, sums.sums(index, path))))));
        }
    }
}
