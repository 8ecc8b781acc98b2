package org.trendsweep.batch.internal.report;

import static org.trendsweep.batch.internal.text.Figures.fixed;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.trendsweep.batch.internal.findings.Findings;
import org.trendsweep.batch.internal.study.InSample;
import org.trendsweep.batch.internal.study.PortfolioGrid;
import org.trendsweep.batch.internal.study.TopScores;
import org.trendsweep.batch.internal.text.Json;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.Study;

/** The {@code report.html} of a grid. Like a study's, it stays under 5 MB. */
final class GridReport {
    private static final int BEST = 20;

    private GridReport() {}

    static void write(Findings findings, OutputStream out) throws IOException {
        List<String> omissions = new ArrayList<>();
        Study study = findings.spec().study();
        InSample scores = findings.inSample();
        int[] best = TopScores.best(scores.sharpe().length, BEST, at -> scores.sharpe()[at]);
        PortfolioGrid portfolios = findings.portfolioGrid();
        List<JsonObject> rows = new ArrayList<>();
        rows.add(Json.object("rule", "buy-and-hold", "sharpe", findings.holdSharpe(), "hold", true));
        for (int at : best) {
            Strategy strategy = study.strategies().get(at);
            rows.add(Json.object(
                    "rule",
                    StudyReport.shorten(strategy.rule().text(), 300),
                    "lookback",
                    strategy.lookback(),
                    "sharpe",
                    scores.sharpe()[at],
                    "volatility",
                    portfolios == null ? null : portfolios.volatility(at),
                    "first_half",
                    scores.firstHalf()[at],
                    "second_half",
                    scores.secondHalf()[at]));
        }
        JsonObject data = Json.object("best", rows, "pooled", portfolios != null);
        SweepSection sweep = new SweepSection(study, scores, List.of(), omissions);
        Map<String, Object> model = ReportNotes.of(findings, omissions);
        sweep.addTo(model, data);
        model.put("title", "A sweep of trend rules on " + StudyReport.shorten(findings.subject(), 200));
        model.put("size", Words.count(scores.sharpe().length, "strategy"));
        model.put("verdict", verdict(findings, scores.sharpe(), best[0]));
        model.put("snooping", Verdict.snooping(findings));
        model.put("snooped", findings.spec().snoop() != null);
        Page.write("grid", model, data, out);
    }

    private static String verdict(Findings findings, double[] sharpe, int best) {
        if (Double.isNaN(sharpe[best])) {
            return "Returns are constant, so there is no Sharpe ratio to compare.";
        }
        double hold = findings.holdSharpe();
        long ahead = Arrays.stream(sharpe).filter(own -> own > hold).count();
        return "In hindsight the best was "
                + StudyReport.shorten(
                        findings.spec().study().strategies().get(best).text(), 300)
                + ", with a Sharpe ratio of " + fixed(sharpe[best], 2) + " against buy-and-hold's " + fixed(hold, 2)
                + "."
                + (sharpe.length == 1
                        ? ""
                        : " Of the " + Words.count(sharpe.length, "strategy") + ", "
                                + (ahead == 0 ? "none" : String.format(Locale.ROOT, "%,d", ahead))
                                + " beat buy-and-hold.");
    }
}
