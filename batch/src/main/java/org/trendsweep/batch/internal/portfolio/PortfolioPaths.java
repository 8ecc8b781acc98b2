package org.trendsweep.batch.internal.portfolio;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trendsweep.sweep.AssetInfo;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.Window;
import org.trendsweep.sweep.internal.model.Ledger;
import org.trendsweep.sweep.internal.portfolio.AssetWeights;
import org.trendsweep.sweep.internal.portfolio.Membership;
import org.trendsweep.sweep.internal.walk.AssetPath;
import org.trendsweep.sweep.internal.walk.SweepResult;

/**
 * Sums of out-of-sample returns by date, for the whole panel and for each of its groups. Assets are added in their order, so sums
 * do not depend on threads or batches.
 */
public final class PortfolioPaths {
    /** The group of all assets. */
    public static final String WHOLE = "";

    private final PortfolioCalendar calendar;
    private final Study study;
    private final AssetInfo info;
    private final AssetWeights weights;
    private final List<String> groups = new ArrayList<>(List.of(WHOLE));
    private final List<String> rules;
    private final List<String> windows;

    /** For each group: every {@link PathRow} for each path, then for each window every {@link MarketRow}. */
    private final DoubleMatrix sums;

    /** For each group and path, two counts over its assets: the bars with a position, and the trades. */
    private final DoubleMatrix activity;

    /** Null unless the assets are ranked. */
    private final @Nullable HoldingsHistory holdings;

    /**
     * Large sums go to a temporary file in the folder, if there is one.
     *
     * @param ranked the names of all assets in alphabetical order if they are ranked, and otherwise none
     */
    public PortfolioPaths(
            Study study, PortfolioCalendar calendar, List<String> windows, List<String> ranked, @Nullable Path folder)
            throws IOException {
        this(study, calendar, windows, study.assetInfo().groups(), ranked, folder);
    }

    /** Sums in memory for a backtest's whole panel, without its groups. */
    public static PortfolioPaths ofWhole(Study study, PortfolioCalendar calendar) {
        try {
            return new PortfolioPaths(study, calendar, List.of(Window.NONE.text()), List.of(), List.of(), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private PortfolioPaths(
            Study study,
            PortfolioCalendar calendar,
            List<String> windows,
            List<String> named,
            List<String> ranked,
            @Nullable Path folder)
            throws IOException {
        this.calendar = calendar;
        this.study = study;
        info = study.assetInfo();
        weights = new AssetWeights(study);
        groups.addAll(named);
        rules = study.ruleNames();
        this.windows = windows;
        sums = new DoubleMatrix(firstRow(groups.size()), calendar.size(), folder);
        activity = new DoubleMatrix(groups.size() * pathCount(), 2, folder);
        holdings = ranked.isEmpty()
                ? null
                : new HoldingsHistory(ranked, pathCount(), calendar.datesBefore(study.from()), calendar.size(), folder);
    }

    private int pathCount() {
        return rules.size() * windows.size();
    }

    private int firstRow(int group) {
        return group * (PathRow.count(study) * pathCount() + MarketRow.COUNT * windows.size());
    }

    private int firstPathRow(int group, int path) {
        return firstRow(group) + PathRow.count(study) * path;
    }

    private int activityRow(int group, int path) {
        return group * pathCount() + path;
    }

    private int firstMarketRow(int group, int window) {
        return firstPathRow(group, pathCount()) + MarketRow.COUNT * window;
    }

    /**
     * An asset's result, ready to be added.
     *
     * @param paths by rule and then by window; null in a window in which the asset has none
     * @param group its index in {@link #groups}, or 0 if it belongs only to the whole panel
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Member(
            String name, @Nullable AssetPath[] paths, Membership membership, int group, double weight, double cost) {}

    /** Any thread may call this at any time. */
    public Member member(SweepResult result) {
        return new Member(
                result.series().name(),
                placed(result),
                calendar.membership(result.series()),
                info.group(result.series().name())
                        .map(name -> Math.max(0, Collections.binarySearch(groups, name)))
                        .orElse(0),
                weights.of(result.series().name()),
                study.cost(result.series().name()));
    }

    /** An asset's paths by rule and then by window, with null in each window in which it has none because it ends early. */
    private @Nullable AssetPath[] placed(SweepResult result) {
        @Nullable AssetPath[] paths = new AssetPath[pathCount()];
        int ownWindows = result.paths().size() / rules.size();
        for (int at = 0; at < result.paths().size(); at++) {
            AssetPath path = result.paths().get(at);
            int window = ownWindows == windows.size()
                    ? at % ownWindows
                    : windows.indexOf(path.window().text());
            paths[at / ownWindows * windows.size() + window] = path;
        }
        return paths;
    }

    /** The steps that add the next assets. They may run side by side, but must all end before the next batch's start. */
    public List<Runnable> steps(List<Member> members) {
        List<Runnable> steps = new ArrayList<>();
        addSteps(0, members, steps);
        if (groups.size() > 1) {
            members.stream()
                    .filter(member -> member.group != 0)
                    .collect(Collectors.groupingBy(Member::group))
                    .forEach((group, own) -> addSteps(group, own, steps));
        }
        return steps;
    }

    private void addSteps(int group, List<Member> members, List<Runnable> steps) {
        for (int index = 0; index < pathCount(); index++) {
            int path = index;
            // The first rule has a path in every window.
            if (path < windows.size()) {
                steps.add(() -> addMarkets(group, path, members));
            }
            steps.add(() -> addPaths(group, path, members));
        }
    }

    private void addPaths(int group, int index, List<Member> members) {
        double[][] rows = pathRows(group, index);
        double[] positions = new double[0];
        for (Member member : members) {
            AssetPath path = member.paths[index];
            if (path == null) {
                continue;
            }
            positions = positions.length < path.bars() ? new double[path.bars()] : positions;
            Ledger ledger = path.ledger(positions);
            add(ledger, member, rows);
            if (holdings != null && group == 0) {
                holdings.add(index, member.name, ledger.positions(), member.membership.slots());
            }
            activity.add(
                    activityRow(group, index), 0, Math.rint(path.performance().exposure() * path.bars()));
            activity.add(
                    activityRow(group, index), 1, (double) path.performance().trades());
        }
        store(rows, firstPathRow(group, index));
    }

    /** Adds a ledger, which covers a series' last bars, to the rows at those bars' dates. */
    private static void add(Ledger ledger, Member member, double[][] rows) {
        Membership membership = member.membership;
        double[] returns = rows[PathRow.RETURNS.index()];
        double[] traded = rows[PathRow.TRADED.index()];
        int[] slots = membership.slots();
        int bars = ledger.positions().bars();
        int first = slots.length - bars;
        membership.forEachRun(
                bars,
                (from, to) -> ledger.addTo(
                        returns, traded, member.weight, from - first, to - first, slots[from] - (from - first)));
        if (rows.length > PathRow.GROSS.index()) {
            for (int bar = 0; bar < bars; bar++) {
                double gross = member.weight * Math.abs(ledger.positions().at(bar));
                rows[PathRow.GROSS.index()][slots[first + bar]] += gross;
                rows[PathRow.COST_TO_CLOSE.index()][slots[first + bar]] += member.cost * gross;
            }
        }
    }

    private double[][] pathRows(int group, int path) {
        return copies(firstPathRow(group, path), PathRow.count(study));
    }

    private double[][] marketRows(int group, int window) {
        return copies(firstMarketRow(group, window), MarketRow.COUNT);
    }

    private double[][] copies(int first, int count) {
        double[][] rows = new double[count][];
        Arrays.setAll(rows, row -> sums.copy(first + row));
        return rows;
    }

    private void store(double[][] rows, int first) {
        for (int row = 0; row < rows.length; row++) {
            sums.row(first + row).put(0, rows[row]);
        }
    }

    private void addMarkets(int group, int window, List<Member> members) {
        double[][] rows = marketRows(group, window);
        for (Member member : members) {
            AssetPath path = member.paths[window];
            if (path != null) {
                addMarket(path, member.membership, member.weight, rows);
            }
        }
        store(rows, firstMarketRow(group, window));
    }

    private static void addMarket(AssetPath path, Membership membership, double weight, double[][] rows) {
        int[] slots = membership.slots();
        int first = slots.length - path.bars();
        double[] bars = MarketRow.BARS.in(rows);
        double[] members = MarketRow.MEMBERS.in(rows);
        double[] premiums = MarketRow.PREMIUMS.in(rows);
        double[] riskFree = MarketRow.RISK_FREE.in(rows);
        membership.forEachRun(path.bars(), (from, to) -> {
            add(1, bars, slots[from], slots[to - 1] + 1);
            for (int bar = from - first, slot = slots[from]; bar < to - first; bar++, slot++) {
                premiums[slot] += weight * path.holdExcessReturn(bar);
                riskFree[slot] += weight * path.riskFree(bar);
            }
        });
        membership.forEachSpell(path.bars(), (from, to) -> {
            add(1, members, from, to);
            add(weight, MarketRow.WEIGHTS.in(rows), from, to);
        });
        MarketRow.OPENINGS.in(rows)[slots[first - 1]]++;
    }

    private static void add(double amount, double[] row, int fromSlot, int toSlot) {
        for (int slot = fromSlot; slot < toSlot; slot++) {
            row[slot] += amount;
        }
    }

    /** {@link #WHOLE}, and then the others in alphabetical order. */
    public List<String> groups() {
        return Collections.unmodifiableList(groups);
    }

    /** A group's portfolios, by rule and then by window. A window in which it has no member is left out. */
    public List<ReturnPath> paths(int group, Engine engine) {
        ReturnPath[] paths = new ReturnPath[pathCount()];
        for (int index = 0; index < windows.size(); index++) {
            int window = index;
            WindowPortfolios.of(study, calendar, marketRows(group, window))
                    .ifPresent(all -> engine.forEach(rules.size(), rule -> {
                        int path = rule * windows.size() + window;
                        paths[path] = all.path(
                                rules.get(rule),
                                windows.get(window),
                                row -> sums.copy(firstPathRow(group, path) + row.index()),
                                activity.copy(activityRow(group, path)));
                    }));
        }
        return Arrays.stream(paths).filter(Objects::nonNull).toList();
    }

    /** One path's sums in one group, to be added to those of other machines. */
    public PartialPortfolio sums(int group, int path) {
        int window = path % windows.size();
        return new PartialPortfolio(
                rules.get(path / windows.size()),
                windows.get(window),
                pathRows(group, path),
                marketRows(group, window),
                activity.copy(activityRow(group, path)));
    }

    public List<DoubleMatrix> matrices() {
        return holdings == null ? List.of(sums, activity) : List.of(sums, activity, holdings.rows);
    }

    /** What the whole panel's portfolios held; empty unless the assets are ranked. */
    public Optional<HoldingsHistory> holdings() {
        return Optional.ofNullable(holdings);
    }
}
