package org.trendsweep.batch.internal.report;

import static java.util.Objects.requireNonNull;
import static org.trendsweep.batch.internal.text.Figures.fixed;
import static org.trendsweep.batch.internal.text.Figures.percent;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.special.Erf;
import org.trendsweep.batch.internal.findings.Findings;
import org.trendsweep.batch.internal.lags.Autocorrelations;
import org.trendsweep.batch.internal.lags.Gains;
import org.trendsweep.batch.internal.lags.Lag;
import org.trendsweep.batch.internal.lags.LagPlot;
import org.trendsweep.batch.internal.lags.LagRange;
import org.trendsweep.batch.internal.text.AlignedTable;
import org.trendsweep.batch.internal.text.Json;
import org.trendsweep.io.internal.Words;

/** A panel's autocorrelations, as a screenful and as a page. */
public final class LagsReport {
    private static final int MAX_POINTS = 500;

    /** The palette's colours, less that of the autocorrelations. */
    private static final int MAX_CHARTED = 6;

    private final Findings findings;
    private final Autocorrelations found;
    private final List<Gains> strategies;

    public LagsReport(Findings findings) {
        this.findings = findings;
        found = requireNonNull(findings.job().autocorrelations());
        strategies = Gains.of(findings.spec().study(), found);
    }

    /** How many lags stand out, and whether noise would do that. */
    public List<String> verdict() {
        List<Lag> lags = found.lags();
        long outside = lags.stream().filter(Lag::isOutsideBand).count();
        List<String> sentences = new ArrayList<>(
                List.of(String.format(Locale.ROOT, "%,d", outside) + " of " + Words.count(lags.size(), "lag")
                        + (outside == 1 ? " is" : " are") + " outside the 95% band, where noise would put about "
                        + fixed(Verdict.LEVEL * lags.size(), 1) + "."));
        lags.stream()
                .filter(lag -> lag.standardError() > 0)
                .max(Comparator.comparingDouble(LagsReport::errors))
                .ifPresent(lag -> sentences.add("The clearest is lag " + lag.lag() + ", with "
                        + fixed(lag.autocorrelation(), 4) + ", or " + fixed(errors(lag), 1) + " standard errors: "
                        + (lags.size() * Erf.erfc(errors(lag) / Math.sqrt(2)) > Verdict.LEVEL
                                ? "among so many lags, that could well be luck."
                                : "unlikely to be luck, even among so many lags.")));
        sentences.add("A steady drift raises every lag alike; the mean of these lags is "
                + fixed(Arrays.stream(found.values()).average().orElseThrow(), 4) + ".");
        sentences.add(
                "Weights that are fitted to these lags are fitted to their noise too, so test them on later dates.");
        return sentences;
    }

    private static double errors(Lag lag) {
        return Math.abs(lag.autocorrelation()) / lag.standardError();
    }

    String text() {
        AlignedTable gains = new AlignedTable(2)
                .add("", "strategy", "gain", "its error", "weights above 0", "below 0", "weight seen");
        for (Gains of : strategies) {
            gains.add(
                    LagPlot.letter(gains.rows() - 1),
                    StudyReport.shorten(of.strategy(), 40),
                    fixed(of.total(), 4),
                    fixed(of.standardError(), 4),
                    fixed(of.ofWeights(1), 4),
                    fixed(of.ofWeights(-1), 4),
                    percent(of.covered(), 0));
        }
        return Stream.of(
                        AlignedTable.paragraph(title() + ", from " + found.period()),
                        LagPlot.of(found, strategies),
                        strategies.isEmpty() ? "" : gains.toString(),
                        AlignedTable.paragraph(String.join(" ", verdict())))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(System.lineSeparator()));
    }

    private String title() {
        return "Autocorrelation by lag of " + StudyReport.shorten(findings.subject(), 200);
    }

    void write(OutputStream out) throws IOException {
        List<LagRange> ranges = LagRange.covering(found.lags().size(), MAX_POINTS);
        List<String> omissions = new ArrayList<>();
        if (ranges.size() < found.lags().size()) {
            omissions.add("Each point stands for " + ranges.get(0).to()
                    + " lags, with their mean autocorrelation and their summed gain; the lags table has each.");
        }
        if (strategies.size() > MAX_CHARTED) {
            omissions.add("This page has the first " + MAX_CHARTED + " of " + strategies.size()
                    + " strategies; the gains table has all.");
        }
        double[] values = found.values();
        double[] fitted = found.fittedWeights();
        JsonObject data = Json.object(
                "lags",
                ranges.stream().map(LagRange::text).toList(),
                "values",
                each(ranges, range -> range.mean(values)),
                "bands",
                each(ranges, range -> range.band(found)),
                "fitted",
                each(ranges, range -> range.mean(fitted)),
                "strategies",
                strategies.stream()
                        .limit(MAX_CHARTED)
                        .map(of -> Json.object(
                                "name",
                                StudyReport.shorten(of.strategy(), 120),
                                "weights",
                                each(ranges, range -> range.mean(of.weights())),
                                "gains",
                                each(ranges, range -> range.sum(of.gains())),
                                "total",
                                of.total(),
                                "error",
                                of.standardError(),
                                "positive",
                                of.ofWeights(1),
                                "negative",
                                of.ofWeights(-1),
                                "covered",
                                of.covered()))
                        .toList());
        Map<String, Object> model = ReportNotes.of(findings, omissions);
        model.put("title", title());
        model.put("period", found.frequency().name() + " bars · " + found.period());
        model.put("verdict", verdict());
        model.put("strategies", !strategies.isEmpty());
        Page.write("lags", model, data, out);
    }

    private static double[] each(List<LagRange> ranges, ToDoubleFunction<LagRange> value) {
        return ranges.stream().mapToDouble(value).toArray();
    }
}
