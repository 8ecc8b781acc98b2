package org.trendsweep.batch.internal.report;

import static org.trendsweep.batch.internal.text.Figures.percent;
import static org.trendsweep.batch.internal.text.Figures.signedPercent;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.trendsweep.batch.internal.findings.Findings;
import org.trendsweep.batch.internal.holdings.Holding;
import org.trendsweep.batch.internal.holdings.LastPrice;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.batch.internal.text.AlignedTable;
import org.trendsweep.batch.internal.text.Json;
import org.trendsweep.io.internal.Words;

/** What to hold after the last close, for the screen and for a page. A run shows its best path, and the table of holdings has all. */
final class TodaySection {
    private static final int SCREEN_ROWS = 8;
    private static final int PAGE_ROWS = 1000;

    private final Findings findings;
    private final ReturnPath path;

    /** The largest first, counting what was held before, so that an asset to be sold is not lost among those in cash. */
    private final List<Holding> holdings;

    TodaySection(Findings findings) {
        this.findings = findings;
        int best = Verdict.bestPath(findings).orElse(0);
        path = findings.paths().get(best);
        holdings = findings.totals().positions().holdings(best, path).stream()
                .filter(holding -> holding.price().status() != LastPrice.Status.ENDED || size(holding) > 0)
                .sorted(Comparator.comparingDouble(holding -> -size(holding)))
                .toList();
    }

    private static double size(Holding holding) {
        return Math.max(Math.abs(holding.weight()), Math.abs(holding.previousWeight()));
    }

    private String heading() {
        return "To hold after the close of " + path.date(path.bars() - 1)
                + (findings.paths().size() == 1
                        ? ""
                        : ", under " + StudyReport.shorten(path.rule(), 80)
                                + (findings.spec().averages() ? "" : " with " + path.window())
                                + ", the best in hindsight");
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (holdings.size() > 1) {
            notes.add("In all, " + percent(sum(weight -> Math.max(0, weight)), 1) + " of the capital is long"
                    + (findings.spec().study().shortSelling()
                            ? " and " + percent(sum(weight -> Math.max(0, -weight)), 1) + " is short."
                            : "."));
        }
        if (count(LastPrice.Status.PROVISIONAL) > 0) {
            notes.add("Provisional: the last bar is not finished, so its signal can change until it is.");
        }
        if (count(LastPrice.Status.LATE) > 0) {
            notes.add("The last price of " + Words.count(count(LastPrice.Status.LATE), "asset")
                    + " is late; see the warnings.");
        }
        if (findings.spec().study().delay() > 0 && hasFlips()) {
            notes.add("A flip is traded " + Words.count(findings.spec().study().delay(), "bar") + " later.");
        }
        return notes;
    }

    private double sum(DoubleUnaryOperator part) {
        return holdings.stream().mapToDouble(Holding::weight).map(part).sum();
    }

    private long count(LastPrice.Status status) {
        return holdings.stream()
                .filter(holding -> holding.price().status() == status)
                .count();
    }

    private boolean hasFlips() {
        return holdings.stream().anyMatch(holding -> !Double.isNaN(holding.flipPrice()));
    }

    String text() {
        boolean flips = hasFlips();
        AlignedTable table = new AlignedTable(2)
                .add("asset", "status", "weight", "change", "close", "age in days", flips ? "flips at" : "");
        holdings.stream()
                .limit(SCREEN_ROWS)
                .forEach(of -> table.add(
                        StudyReport.shorten(of.price().asset(), 30),
                        of.price().status().text(),
                        percent(of.weight(), 1),
                        signedPercent(of.change(), 1),
                        price(of.price().close()),
                        of.price().ageDays(),
                        flips ? price(of.flipPrice()) : ""));
        List<String> notes = notes();
        if (holdings.size() > SCREEN_ROWS) {
            notes.add(
                    0,
                    "These are the largest " + SCREEN_ROWS + " of " + holdings.size()
                            + "; the holdings table has all.");
        }
        return AlignedTable.paragraph(heading() + ":")
                + table
                + (notes.isEmpty() ? "" : AlignedTable.paragraph(String.join(" ", notes)));
    }

    private static String price(double value) {
        return Double.isNaN(value) ? "-" : Words.number(value, 6);
    }

    /** Fills {@code today.html} and {@code today.js}. */
    void addTo(Map<String, Object> model, JsonObject data, List<String> omissions) {
        if (holdings.size() > PAGE_ROWS) {
            omissions.add("Today's holdings stop at the largest " + PAGE_ROWS + "; the holdings table has all.");
        }
        model.put("today", Map.of("heading", heading(), "notes", notes(), "flips", hasFlips()));
        data.add(
                "today",
                Json.of(holdings.stream()
                        .limit(PAGE_ROWS)
                        .map(of -> Json.object(
                                "asset",
                                StudyReport.shorten(of.price().asset(), 60),
                                "status",
                                of.price().status().text(),
                                "date",
                                of.price().date(),
                                "weight",
                                (float) of.weight(),
                                "previous",
                                (float) of.previousWeight(),
                                "change",
                                (float) of.change(),
                                "close",
                                of.price().close(),
                                "age",
                                of.price().ageDays(),
                                "flip",
                                of.flipPrice()))
                        .toList()));
    }
}
