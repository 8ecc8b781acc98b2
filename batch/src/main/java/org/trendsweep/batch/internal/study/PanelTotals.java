package org.trendsweep.batch.internal.study;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.holdings.PanelPositions;
import org.trendsweep.batch.internal.portfolio.DoubleMatrix;
import org.trendsweep.batch.internal.portfolio.PortfolioPaths;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.internal.snoop.FalseDiscovery;
import org.trendsweep.sweep.internal.stats.Grid;
import org.trendsweep.sweep.internal.walk.AssetPath;
import org.trendsweep.sweep.internal.walk.SweepResult;

/** What one machine adds up across assets, and saves in a checkpoint. The large parts are matrices, which may be on disk. */
public final class PanelTotals {
    /** The rows of {@link #grid}. Each that starts with WITH counts the assets in the sums before it. */
    private static final int WHOLE = 0;

    private static final int WITH_WHOLE = 1;
    private static final int FIRST_HALF = 2;
    private static final int SECOND_HALF = 3;
    private static final int WITH_HALVES = 4;

    private final List<AssetSummary> summaries = new ArrayList<>();

    private final List<AssetSummary> usable = new ArrayList<>();
    private final int windows;
    private final int paths;

    /** For each path, a value for each asset that was studied. */
    private final DoubleMatrix pValues;

    private final DoubleMatrix m2;

    /** For each window and each asset that was studied, 1 if the asset has no path there. */
    private final DoubleMatrix absent;

    /** For each strategy, sums over the assets of its in-sample Sharpe ratios, and how many assets have those. */
    private final DoubleMatrix grid;

    private final @Nullable PortfolioPaths portfolio;
    private final PanelPositions positions;
    private int studied;

    /** The totals of no asset yet, with room for so many. Large ones are kept in the folder, if there is one. */
    public PanelTotals(SettledJob job, int assets, @Nullable Path folder) throws IOException {
        JobSpec spec = job.spec();
        portfolio = job.newPortfolio(folder);
        windows = spec.study().windows().size();
        paths = spec.pathCount();
        positions = new PanelPositions(paths, assets, folder);
        absent = new DoubleMatrix(windows, assets, folder);
        pValues = new DoubleMatrix(paths, assets, folder);
        m2 = new DoubleMatrix(paths, assets, folder);
        grid = new DoubleMatrix(WITH_HALVES + 1, spec.study().strategies().size(), folder);
    }

    /** The sums of the portfolios, if the job has them. They are added to directly, and saved with these totals. */
    public @Nullable PortfolioPaths portfolio() {
        return portfolio;
    }

    /** The last positions of the assets that were studied. They are added to directly, and saved with these totals. */
    public PanelPositions positions() {
        return positions;
    }

    /** Adds the next asset to everything but the {@link #portfolio} and the {@link #positions}. */
    public void add(AssetOutcome outcome, AssetSummary summary, PortfolioPaths.@Nullable Member member) {
        add(summary);
        SweepResult result = outcome.result();
        if (result != null) {
            add(result, member);
        }
    }

    private void add(AssetSummary summary) {
        summaries.add(summary);
        if (summary.ok()) {
            usable.add(summary);
        }
    }

    private void add(SweepResult result, PortfolioPaths.@Nullable Member member) {
        for (int index = 0; index < paths; index++) {
            AssetPath path = member == null ? result.paths().get(index) : member.paths()[index];
            pValues.row(index)
                    .put(studied, path == null ? Double.NaN : path.performance().pValue());
            m2.row(index)
                    .put(studied, path == null ? Double.NaN : path.performance().m2());
            absent.row(index % windows).put(studied, path == null ? 1 : 0);
        }
        Grid scores = result.grid();
        for (int strategy = 0; strategy < scores.size(); strategy++) {
            if (!Double.isNaN(scores.sharpe(strategy))) {
                grid.add(WHOLE, strategy, scores.sharpe(strategy));
                grid.add(WITH_WHOLE, strategy, 1);
            }
            if (!Double.isNaN(scores.firstHalf(strategy) + scores.secondHalf(strategy))) {
                grid.add(FIRST_HALF, strategy, scores.firstHalf(strategy));
                grid.add(SECOND_HALF, strategy, scores.secondHalf(strategy));
                grid.add(WITH_HALVES, strategy, 1);
            }
        }
        studied++;
    }

    /** Every asset so far, skipped or not. */
    public List<AssetSummary> summaries() {
        return summaries;
    }

    /** The assets that were not skipped. */
    public List<AssetSummary> studied() {
        return Collections.unmodifiableList(usable);
    }

    /** One path's M² on each asset that was studied. */
    public double[] m2(int path) {
        return Arrays.copyOf(m2.copy(path), studied);
    }

    public InSample inSample() {
        return new InSample(means(WHOLE, WITH_WHOLE), means(FIRST_HALF, WITH_HALVES), means(SECOND_HALF, WITH_HALVES));
    }

    private double[] means(int sums, int counts) {
        double[] means = grid.copy(sums);
        Arrays.setAll(means, strategy -> means[strategy] / grid.row(counts).get(strategy));
        return means;
    }

    /** Replaces each path's p-values by q-values across assets. Call it once, after the last checkpoint. */
    public void computeQValues(Engine engine) {
        engine.forEach(
                paths,
                path -> pValues.row(path).put(0, FalseDiscovery.qValues(Arrays.copyOf(pValues.copy(path), studied))));
    }

    /** After {@link #computeQValues}, the q-value of a path on the n-th asset that was studied. */
    public double qValue(int path, int asset) {
        return pValues.row(path).get(asset);
    }

    /** Whether the n-th asset that was studied has a path. */
    public boolean hasPath(int path, int asset) {
        return absent.row(path % windows).get(asset) == 0;
    }

    /** The q-values of one of the snooping tests, for each asset that was studied. */
    public double[] snoopQ(ToDoubleFunction<AssetSummary> test) {
        return FalseDiscovery.qValues(studied().stream().mapToDouble(test).toArray());
    }

    private List<DoubleMatrix> matrices() {
        List<DoubleMatrix> matrices = new ArrayList<>(List.of(pValues, m2, absent, grid));
        matrices.addAll(portfolio == null ? List.of() : portfolio.matrices());
        return matrices;
    }

    public void write(DataOutput out) throws IOException {
        out.writeInt(studied);
        out.writeInt(summaries.size());
        for (AssetSummary summary : summaries) {
            summary.write(out);
        }
        for (DoubleMatrix matrix : matrices()) {
            matrix.write(out);
        }
        positions.write(out);
    }

    public void read(DataInput in) throws IOException {
        studied = in.readInt();
        for (int left = in.readInt(); left > 0; left--) {
            add(AssetSummary.read(in));
        }
        for (DoubleMatrix matrix : matrices()) {
            matrix.read(in);
        }
        positions.read(in);
    }

    /** The out-of-sample paths of each asset. */
    public int pathCount() {
        return paths;
    }

    /**
     * The portfolios of {@link PortfolioPaths#WHOLE} and then of each group, by rule and then by window; none if the job has none.
     */
    public Map<String, List<ReturnPath>> portfolios(Engine engine) {
        Map<String, List<ReturnPath>> portfolios = new LinkedHashMap<>();
        if (portfolio != null) {
            List<String> groups = portfolio.groups();
            for (int group = 0; group < groups.size(); group++) {
                portfolios.put(groups.get(group), portfolio.paths(group, engine));
            }
        }
        return portfolios;
    }
}
