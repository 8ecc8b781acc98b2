package org.trendsweep.batch.internal.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trendsweep.sweep.AssetResult;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.OutOfSample;
import org.trendsweep.sweep.Study;

/** Sums of out-of-sample returns by date. Assets are added in their order, so sums do not depend on threads or batches. */
public final class Portfolio {
    private final PortfolioCalendar calendar;
    private final List<String> rules;
    private final List<String> windows;

    /** A row for each path, then for each window every {@link MarketRow}. */
    private final DoubleMatrix sums;

    /** For each path, its assets' bars in the market and their trades. */
    private final DoubleMatrix activity;

    /** Large sums go to a temporary file in the folder, if there is one. */
    public Portfolio(Study study, PanelScan scan, @Nullable Path folder) throws IOException {
        calendar = scan.calendar();
        rules = study.ruleNames();
        windows = scan.windows(study);
        sums = new DoubleMatrix(pathCount() + MarketRow.COUNT * windows.size(), calendar.size(), folder);
        activity = new DoubleMatrix(pathCount(), 2, folder);
    }

    private int pathCount() {
        return rules.size() * windows.size();
    }

    /** An asset's result, and for each of its bars the index of that date. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Member(AssetResult result, int[] slots) {}

    /** Any thread may call this at any time. */
    public Member member(AssetResult result) {
        return new Member(result, calendar.slots(result.series()));
    }

    /** What adds the next assets. The steps may run side by side, but must all end before the next ones start. */
    public List<Runnable> steps(List<Member> members) {
        List<Runnable> steps = new ArrayList<>();
        for (int task = 0; task < windows.size() + pathCount(); task++) {
            int index = task;
            steps.add(
                    index < windows.size()
                            ? () -> addMarkets(index, members)
                            : () -> addPaths(index - windows.size(), members));
        }
        return steps;
    }

    private void addPaths(int index, List<Member> members) {
        double[] row = sums.copy(index);
        double[] excess = new double[0];
        for (Member member : members) {
            OutOfSample path = member.result.paths().get(index);
            excess = excess.length < path.bars() ? new double[path.bars()] : excess;
            path.excessReturns(excess);
            add(excess, path.bars(), member.slots, row);
            activity.add(index, 0, Math.rint(path.performance().exposure() * path.bars()));
            activity.add(index, 1, (double) path.performance().trades());
        }
        sums.row(index).put(0, row);
    }

    /** Adds the values of a series' last bars. */
    private static void add(double[] values, int bars, int[] slots, double[] row) {
        for (int bar = 0, first = slots.length - bars; bar < bars; bar++) {
            row[slots[first + bar]] += values[bar];
        }
    }

    private int firstMarketRow(int window) {
        return pathCount() + MarketRow.COUNT * window;
    }

    private double[][] marketRows(int window) {
        double[][] rows = new double[MarketRow.COUNT][];
        Arrays.setAll(rows, row -> sums.copy(firstMarketRow(window) + row));
        return rows;
    }

    private void addMarkets(int window, List<Member> members) {
        double[][] rows = marketRows(window);
        for (Member member : members) {
            addMarket(member.result.paths().get(window), member.slots, rows);
        }
        for (int row = 0; row < rows.length; row++) {
            sums.row(firstMarketRow(window) + row).put(0, rows[row]);
        }
    }

    private static void addMarket(OutOfSample path, int[] slots, double[][] rows) {
        int first = slots.length - path.bars();
        double[] bars = MarketRow.BARS.in(rows);
        double[] members = MarketRow.MEMBERS.in(rows);
        double[] premiums = MarketRow.PREMIUMS.in(rows);
        double[] riskFree = MarketRow.RISK_FREE.in(rows);
        for (int bar = first, joined = slots[first]; bar < slots.length; bar++) {
            int slot = slots[bar];
            bars[slot]++;
            premiums[slot] += path.holdExcessReturn(bar - first);
            riskFree[slot] += path.riskFree(bar - first);
            while (joined <= slot) {
                members[joined++]++;
            }
        }
        MarketRow.OPENINGS.in(rows)[slots[first - 1]]++;
    }

    /** By rule and then by window. */
    List<ReturnPath> paths(Engine engine) {
        ReturnPath[] lines = new ReturnPath[pathCount()];
        for (int index = 0; index < windows.size(); index++) {
            int window = index;
            double[][] rows = marketRows(window);
            ReturnPath.Market market = calendar.market(rows);
            engine.forEach(rules.size(), rule -> {
                int path = rule * windows.size() + window;
                lines[path] = PortfolioCalendar.path(
                        rules.get(rule), windows.get(window), market, rows, () -> sums.copy(path), activity.copy(path));
            });
        }
        return List.of(lines);
    }

    /** One path's sums, to be added to those of other machines. */
    public PortfolioSums sums(int path) {
        int window = path % windows.size();
        return new PortfolioSums(
                rules.get(path / windows.size()),
                windows.get(window),
                sums.copy(path),
                marketRows(window),
                activity.copy(path));
    }

    List<DoubleMatrix> matrices() {
        return List.of(sums, activity);
    }
}
