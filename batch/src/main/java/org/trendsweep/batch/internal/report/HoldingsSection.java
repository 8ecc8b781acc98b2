package org.trendsweep.batch.internal.report;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.trendsweep.batch.internal.findings.Findings;
import org.trendsweep.batch.internal.portfolio.HoldingsHistory;
import org.trendsweep.batch.internal.portfolio.PortfolioPaths;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.batch.internal.text.Json;

/** The report's map of what a ranked portfolio held: assets down, and stretches of dates across. */
final class HoldingsSection {
    private HoldingsSection() {}

    /** Empty unless the study ranks the assets. */
    static Optional<HoldingsHistory> history(Findings findings) {
        return Optional.ofNullable(findings.totals().portfolio()).flatMap(PortfolioPaths::holdings);
    }

    /** The map of some paths, which share a window and so their dates. */
    static JsonObject of(HoldingsHistory history, List<ReturnPath> all, List<Integer> paths) {
        ReturnPath first = all.get(paths.get(0));
        int[] slots = first.market().members.slots();
        Map<Integer, String> starts = new LinkedHashMap<>();
        for (int bar = 0; bar < slots.length; bar++) {
            if (!starts.containsKey(history.stretch(slots[bar]))) {
                starts.put(history.stretch(slots[bar]), first.date(bar));
            }
        }
        return Json.object(
                "starts",
                List.copyOf(starts.values()),
                "rules",
                paths.stream()
                        .map(path -> rule(history.held(path), starts.keySet()))
                        .toList());
    }

    /** Positions are whole percentages of the largest one, and 0 is left out, which keeps the page small. */
    private static JsonObject rule(List<HoldingsHistory.Held> assets, Set<Integer> stretches) {
        double largest = assets.stream()
                .flatMapToDouble(asset -> Arrays.stream(asset.positions()))
                .map(Math::abs)
                .max()
                .orElse(0);
        return Json.object(
                "largest",
                largest,
                "assets",
                assets.stream()
                        .map(asset -> StudyReport.shorten(asset.asset(), 60))
                        .toList(),
                "positions",
                assets.stream()
                        .map(asset -> stretches.stream()
                                .map(stretch -> Math.round(100 * asset.positions()[stretch] / largest))
                                .map(percent -> percent == 0 ? "" : percent.toString())
                                .collect(Collectors.joining(" ")))
                        .toList());
    }
}
