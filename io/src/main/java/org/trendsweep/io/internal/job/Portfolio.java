package org.trendsweep.io.internal.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.trendsweep.io.internal.write.Timeline;
import org.trendsweep.sweep.AssetResult;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.OutOfSample;
import org.trendsweep.sweep.Study;

/** Sums of out-of-sample returns by date. Assets are added in their order, so sums do not depend on threads or batches. */
final class Portfolio {
    private final PortfolioCalendar calendar;
    private final List<String> rules;
    private final List<String> windows;

    /** A row for each path, then for each window its assets, buy-and-hold excess returns and risk-free returns. */
    private final Slab sums;

    /** For each path, its assets' bars in the market and their trades. */
    private final Slab activity;

    Portfolio(Study study, PortfolioCalendar calendar, Frequency frequency, Path folder) throws IOException {
        this.calendar = calendar;
        rules = study.ruleNames();
        windows = study.windows().stream()
                .map(window -> window.inBars(frequency).text())
                .toList();
        sums = new Slab(paths() + 3 * windows.size(), calendar.size(), folder);
        activity = new Slab(paths(), 2, folder);
    }

    private int paths() {
        return rules.size() * windows.size();
    }

    void add(List<AssetResult> results, Engine engine) {
        int[][] slots = new int[results.size()][];
        engine.forEach(
                slots.length,
                asset -> slots[asset] = calendar.slots(results.get(asset).series()));
        engine.forEach(paths() + windows.size(), task -> {
            for (int asset = 0; asset < slots.length; asset++) {
                List<OutOfSample> paths = results.get(asset).paths();
                if (task < paths()) {
                    addPath(task, paths.get(task), slots[asset]);
                } else {
                    addMarket(paths() + 3 * (task - paths()), paths.get(task - paths()), slots[asset]);
                }
            }
        });
    }

    private void addPath(int row, OutOfSample path, int[] slots) {
        double[] excess = path.excessReturns();
        for (int bar = 0, first = slots.length - excess.length; bar < excess.length; bar++) {
            sums.add(row, slots[first + bar], excess[bar]);
        }
        activity.add(row, 0, Math.rint(path.performance().exposure() * excess.length));
        activity.add(row, 1, (double) path.performance().trades());
    }

    private void addMarket(int row, OutOfSample path, int[] slots) {
        for (int bar = 0, first = slots.length - path.bars(); bar < path.bars(); bar++) {
            sums.add(row, slots[first + bar], 1);
            sums.add(row + 1, slots[first + bar], path.holdExcessReturn(bar));
            sums.add(row + 2, slots[first + bar], path.riskFree(bar));
        }
    }

    /** By rule and then by window. */
    List<Timeline> timelines(Engine engine) {
        Timeline[] lines = new Timeline[paths()];
        for (int index = 0; index < windows.size(); index++) {
            int window = index;
            int row = paths() + 3 * window;
            double[] counts = sums.copy(row);
            Timeline.Market market = calendar.market(counts, sums.copy(row + 1), sums.copy(row + 2));
            engine.forEach(rules.size(), rule -> {
                int path = rule * windows.size() + window;
                lines[path] = PortfolioCalendar.timeline(
                        rules.get(rule),
                        windows.get(window),
                        market,
                        counts,
                        () -> sums.copy(path),
                        activity.row(path).get(0),
                        (long) activity.row(path).get(1));
            });
        }
        return List.of(lines);
    }

    List<Slab> slabs() {
        return List.of(sums, activity);
    }
}
