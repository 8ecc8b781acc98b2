package org.trendsweep.batch;

import static org.trendsweep.batch.Formats.fixed;
import static org.trendsweep.batch.Formats.percent;
import static org.trendsweep.sweep.internal.support.Mentions.mention;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trendsweep.batch.internal.report.Page;
import org.trendsweep.batch.internal.report.Thinning;
import org.trendsweep.batch.internal.text.Json;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.anatomy.Anatomy;
import org.trendsweep.sweep.internal.rule.Filters;

/** A page with one chart of weights by lag, as in Beekhuizen and Hallerbach's exhibits. */
public final class WeightsPage {
    private static final int MIX_TERMS = 6;

    private WeightsPage() {}

    /** Writes the strategies' weights, normalised unless {@code raw}, under each one's {@link #anatomy}. */
    public static void write(List<Strategy> strategies, boolean raw, Path html) {
        Map<String, double[]> curves = new LinkedHashMap<>();
        strategies.forEach(
                strategy -> curves.put(strategy.text(), raw ? strategy.weights() : strategy.normalisedWeights()));
        write(
                "What the " + (strategies.size() == 1 ? "strategy weighs" : "strategies weigh"),
                strategies.stream()
                        .map(strategy -> strategy.text() + ": " + String.join("; ", anatomy(strategy)))
                        .toList(),
                curves,
                html);
    }

    /** Writes the curves, by name, under some lines of text. Only an earlier page of trendsweep's is replaced. */
    public static void write(String title, List<String> lines, Map<String, double[]> curves, Path html) {
        try {
            Page.requireReplaceable(html, mention("html") + ": ");
            JsonObject data = Json.object(
                    "curves",
                    curves.entrySet().stream()
                            .map(curve ->
                                    Json.object("name", curve.getKey(), "points", Thinning.weights(curve.getValue())))
                            .toList());
            try (OutputStream out = Files.newOutputStream(html)) {
                Page.write("weights", Map.of("title", title, "lines", lines), data, out);
            }
        } catch (IOException e) {
            throw new BadInputException(mention("html") + ": cannot write " + Words.cause(e));
        }
    }

    /** What a strategy's weights mean, a fact to a line. */
    public static List<String> anatomy(Strategy strategy) {
        Anatomy anatomy = Anatomy.of(strategy);
        List<String> equivalents = anatomy.equivalents().stream()
                .map(other -> other.text()
                        + (other.rule().logarithmic() == strategy.rule().logarithmic()
                                ? ""
                                : other.rule().logarithmic() ? " (on log prices)" : " (on prices)"))
                .toList();
        return List.of(
                "peak: at lag " + anatomy.peakLag(),
                "mean lag: " + fixed(anatomy.meanLag(), 2),
                "humps: " + anatomy.humps()
                        + (anatomy.humps() > 0 ? " (some older changes count for more than newer ones)" : ""),
                "negative weight: " + percent(anatomy.negativeShare(), 1)
                        + (anatomy.negativeShare() > 0 ? " (a bet on mean reversion)" : ""),
                "as momentum rules: " + mix(anatomy.momentumMix()),
                (!Filters.of(strategy.rule()).text().isEmpty()
                                ? "before its filters, equivalent to: "
                                : "equivalent to: ")
                        + (equivalents.isEmpty() ? "no other named strategy" : Formats.list(equivalents, 8)));
    }

    /** The largest terms, in the order of their lookbacks. */
    private static String mix(double[] shares) {
        List<Integer> terms = IntStream.range(0, shares.length)
                .filter(at -> Math.abs(shares[at]) > 1e-9)
                .boxed()
                .toList();
        String text = terms.stream()
                .sorted(Comparator.comparingDouble(at -> -Math.abs(shares[at])))
                .limit(MIX_TERMS)
                .sorted()
                .map(at -> (shares[at] < 0 ? " - " : " + ") + fixed(Math.abs(shares[at]), 3) + " mom@" + (at + 1))
                .collect(Collectors.joining());
        return text.replaceFirst("^ \\+ ", "").strip()
                + (terms.size() > MIX_TERMS ? " and " + (terms.size() - MIX_TERMS) + " smaller terms" : "");
    }
}
