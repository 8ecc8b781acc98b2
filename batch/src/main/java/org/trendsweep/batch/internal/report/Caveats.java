package org.trendsweep.batch.internal.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.trendsweep.batch.internal.study.AssetSummary;
import org.trendsweep.batch.internal.study.Findings;
import org.trendsweep.batch.internal.study.ReturnPath;
import org.trendsweep.batch.internal.text.Figures;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Warning;
import org.trendsweep.io.internal.Words;

/** What a reader must know beside a verdict: above all, what could make it wrong although its arithmetic is right. */
public final class Caveats {
    /** Where this share of a panel lasts to its end, it was probably chosen at the end. */
    private static final double SURVIVING = 0.9;

    /** Within a month of the last date, since markets and vendors end on different days. */
    private static final int DAYS_TO_THE_END = 35;

    private Caveats() {}

    public static List<String> of(Findings findings) {
        List<String> sentences = new ArrayList<>();
        long smoothed = findings.overview().warnings().of(Concern.SMOOTHED).stream()
                .map(Warning::subject)
                .distinct()
                .count();
        if (smoothed > 0 && findings.spec().study().delay() == 0) {
            sentences.add(
                    "Caution: the prices" + (findings.single() == null ? " of " + Words.count(smoothed, "asset") : "")
                            + " look averaged or stale, which alone makes trend rules look skilful. Trust only a lead that remains with "
                            + findings.spec().names().spell("delay") + " 1.");
        }
        List<AssetSummary> assets = findings.totals().studied();
        long survivors = survivors(assets);
        if (assets.size() > 1 && survivors >= SURVIVING * assets.size()) {
            sentences.add(
                    (survivors == assets.size() ? "All" : "Nearly all") + " of these assets last to the end."
                            + " If those that failed were left out, the results have survivorship bias, which flatters buy-and-hold most.");
        }
        if (findings.single() == null && !findings.paths().isEmpty()) {
            ReturnPath.Market market = findings.paths().get(0).market();
            if (market.buyAndHold.periodsPerYear() != market.frequency.periodsPerYear()) {
                sentences.add(
                        "The portfolio's yearly figures use " + Figures.fixed(market.buyAndHold.periodsPerYear(), 1)
                                + " bars a year, counted from its dates.");
            }
        }
        return sentences;
    }

    private static long survivors(List<AssetSummary> assets) {
        String last = assets.stream()
                .map(AssetSummary::lastDate)
                .max(Comparator.naturalOrder())
                .orElse("");
        if (!last.matches("\\d{4}-\\d\\d-\\d\\d.*")) {
            return 0;
        }
        String nearTheEnd = LocalDate.parse(last.substring(0, 10))
                .minusDays(DAYS_TO_THE_END)
                .toString();
        return assets.stream()
                .filter(asset -> asset.lastDate().compareTo(nearTheEnd) >= 0)
                .count();
    }
}
