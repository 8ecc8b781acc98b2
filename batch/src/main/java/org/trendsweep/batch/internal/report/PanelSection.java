package org.trendsweep.batch.internal.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.util.KthSelector;
import org.trendsweep.batch.internal.findings.Findings;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.batch.internal.study.AssetSummary;
import org.trendsweep.batch.internal.study.PanelTotals;
import org.trendsweep.batch.internal.text.Json;
import org.trendsweep.sweep.Window;

/** The report's data on a panel's assets. */
final class PanelSection {
    private static final int MAX_ASSETS = 6000;
    private static final int MAX_SKIPPED = 500;

    private PanelSection() {}

    static JsonObject of(Findings findings, List<String> omissions) {
        PanelTotals totals = findings.totals();
        List<AssetSummary> assets = totals.studied();
        int shown = Math.min(assets.size(), MAX_ASSETS);
        int paths = findings.paths().size();
        int[] best = new int[shown];
        int[] wins = new int[shown];
        double[] most = new double[shown];
        double[] mean = new double[shown];
        int[] tests = new int[shown];
        Arrays.fill(most, Double.NEGATIVE_INFINITY);
        for (int path = 0; path < paths; path++) {
            double[] m2 = totals.m2(path);
            for (int asset = 0; asset < shown; asset++) {
                best[asset] = m2[asset] > most[asset] ? path : best[asset];
                most[asset] = m2[asset] > most[asset] ? m2[asset] : most[asset];
                mean[asset] += totals.hasPath(path, asset) ? m2[asset] : 0;
                tests[asset] += totals.hasPath(path, asset) ? 1 : 0;
                wins[asset] += m2[asset] > 0 ? 1 : 0;
            }
        }
        double[] spaQ = totals.snoopQ(AssetSummary::spaP);
        // Each path's name is shared by the assets on which it was best.
        String[] names = new String[paths];
        JsonArray rows = new JsonArray(shown);
        for (int at = 0; at < shown; at++) {
            AssetSummary asset = assets.get(at);
            if (names[best[at]] == null) {
                names[best[at]] = name(findings.paths().get(best[at]));
            }
            rows.add(Json.of(Arrays.asList(
                    StudyReport.shorten(asset.name(), 60),
                    asset.firstTested(),
                    asset.lastDate(),
                    (float) asset.holdSharpe(),
                    (float) (mean[at] / tests[at]),
                    wins[at],
                    tests[at] == 0 ? null : names[best[at]],
                    (float) most[at],
                    (float) totals.qValue(best[at], at),
                    (float) asset.spaP(),
                    (float) spaQ[at])));
        }
        List<AssetSummary> skipped =
                totals.summaries().stream().filter(asset -> !asset.ok()).toList();
        if (assets.size() > shown || skipped.size() > MAX_SKIPPED) {
            omissions.add("The lists of assets stop at " + MAX_ASSETS + " studied and " + MAX_SKIPPED
                    + " skipped; the assets table has all.");
        }
        return Json.object(
                "assets",
                rows,
                "skipped",
                skipped.stream()
                        .limit(MAX_SKIPPED)
                        .map(asset -> List.of(
                                StudyReport.shorten(asset.name(), 60), StudyReport.shorten(asset.problem(), 300)))
                        .toList());
    }

    private static String name(ReturnPath line) {
        return StudyReport.shorten(line.rule(), 60)
                + (line.window().equals(Window.NONE.text()) ? "" : " " + line.window());
    }

    /** The 5th, 25th, 50th, 75th and 95th percentiles of a path's M² across assets. */
    static List<Double> spread(PanelTotals totals, int path) {
        double[] all = totals.m2(path);
        int count = 0;
        for (double value : all) {
            all[count] = value;
            count += Double.isNaN(value) ? 0 : 1;
        }
        double[] values = Arrays.copyOf(all, count);
        // Ten order statistics need no sort. The selector keeps its first pivots from one to the next.
        KthSelector selector = new KthSelector();
        int[] pivots = new int[255];
        Arrays.fill(pivots, -1);
        return DoubleStream.of(0.05, 0.25, 0.5, 0.75, 0.95)
                .map(share -> {
                    if (values.length == 0) {
                        return Double.NaN;
                    }
                    double rank = share * (values.length - 1);
                    double below = selector.select(values, pivots, (int) rank);
                    return below
                            + (rank - (int) rank) * (selector.select(values, pivots, (int) Math.ceil(rank)) - below);
                })
                .boxed()
                .toList();
    }
}
