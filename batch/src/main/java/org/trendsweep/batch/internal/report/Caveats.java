package org.trendsweep.batch.internal.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.trendsweep.batch.internal.findings.Findings;
import org.trendsweep.batch.internal.findings.JobWarnings;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.batch.internal.study.AssetSummary;
import org.trendsweep.batch.internal.text.Figures;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.OptionNames;

/** What a reader must know beside a verdict: above all, what could make it wrong although its arithmetic is right. */
public final class Caveats {
    /** Where this share of a panel lasts to its end, it was probably chosen at the end. */
    private static final double SURVIVING = 0.9;

    /** Within a month of the last date, since markets and vendors end on different days. */
    private static final int DAYS_TO_THE_END = 35;

    private Caveats() {}

    public static List<String> of(Findings findings) {
        List<String> sentences = new ArrayList<>();
        JobWarnings warnings = findings.overview().warnings();
        OptionNames names = findings.spec().names();
        if (!warnings.of(Concern.FITTED).isEmpty()) {
            sentences.add("Caution: the weights were fitted on some of these same dates, so this is no test of them.");
        }
        if (!warnings.of(Concern.QUIET).isEmpty()) {
            sentences.add("Caution: sizing gives " + named(warnings.subjects(Concern.QUIET), findings)
                    + " a leverage that can decide this result, for the rules and for buy-and-hold,"
                    + " because the price hardly moves. Trust only what remains with a low "
                    + names.spell("maxLeverage") + ".");
        }
        if (!warnings.of(Concern.UNSIZED).isEmpty()
                && 2 * warnings.subjects(Concern.UNSIZED).size()
                        >= findings.overview().studied()) {
            sentences.add("Caution: on most bars there is no size, and so no position, for "
                    + named(warnings.subjects(Concern.UNSIZED), findings) + "; see " + names.spell("volBars") + ".");
        }
        int smoothed = warnings.subjects(Concern.SMOOTHED).size();
        if (smoothed > 0 && findings.spec().study().delay() == 0) {
            sentences.add(
                    "Caution: the prices" + (findings.sole() == null ? " of " + Words.count(smoothed, "asset") : "")
                            + " look averaged or stale, which alone "
                            + (findings.spec().measuresLags()
                                    ? "makes the first lag positive. No rule could earn that."
                                    : "makes trend rules look skilful. Trust only a lead that remains with "
                                            + names.spell("delay") + " 1."));
        }
        List<AssetSummary> assets = findings.totals().studied();
        long survivors = survivors(assets);
        if (assets.size() > 1 && survivors >= SURVIVING * assets.size()) {
            sentences.add((survivors == assets.size() ? "All" : "Nearly all") + " of these assets last to the end."
                    + " If those that failed were left out, the results have survivorship bias"
                    + (findings.spec().study().holdTop().isPresent()
                            ? ". That matters most in a ranking: the leaders that later collapsed are missing, and so are the laggards that never recovered."
                            : findings.spec().measuresLags() ? "." : ", which flatters buy-and-hold most."));
        }
        if (findings.sole() == null && !findings.paths().isEmpty()) {
            ReturnPath.Market market = findings.paths().get(0).market();
            if (market.statistics.periodsPerYear() != market.frequency.periodsPerYear()) {
                sentences.add(
                        "The portfolio's yearly figures use " + Figures.fixed(market.statistics.periodsPerYear(), 1)
                                + " bars a year, counted from its dates.");
            }
        }
        return sentences;
    }

    private static String named(List<String> subjects, Findings findings) {
        return subjects.equals(List.of(""))
                ? findings.subject()
                : Words.list(
                        subjects.stream()
                                .map(name -> StudyReport.shorten(Words.printable(name), 60))
                                .toList(),
                        3);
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
