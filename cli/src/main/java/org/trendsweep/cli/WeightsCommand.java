package org.trendsweep.cli;

import static org.trendsweep.batch.Formats.fixed;
import static org.trendsweep.batch.Formats.percent;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.Formats;
import org.trendsweep.batch.WeightsPage;
import org.trendsweep.io.RuleFiles;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.anatomy.Anatomy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "weights", description = "Show a strategy's weights on past changes, and what they mean.")
final class WeightsCommand implements Runnable {
    private static final int LISTED = 12;
    private static final int MIX_TERMS = 6;

    enum Format {
        TEXT,
        CSV
    }

    @Spec
    CommandSpec command;

    @Parameters(
            paramLabel = "STRATEGY",
            arity = "1..*",
            description = "RULE@LOOKBACK, such as trend:m=5@45. A+B is the average of two.")
    List<String> texts = List.of();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or csv.")
    Format format = Format.TEXT;

    @Option(names = "--raw", description = "Leave the weights unscaled.")
    boolean raw;

    @Option(names = "--html", paramLabel = "FILE", description = "Also write a page with the chart.")
    @Nullable
    Path html;

    @Override
    public void run() {
        List<Strategy> strategies = texts.stream().map(RuleFiles::strategy).toList();
        if (html != null) {
            Map<String, double[]> curves = new LinkedHashMap<>();
            strategies.forEach(strategy -> curves.put(strategy.text(), weights(strategy)));
            WeightsPage.write(
                    "What the " + (strategies.size() == 1 ? "strategy weighs" : "strategies weigh"),
                    strategies.stream()
                            .map(strategy -> strategy.text() + ": " + String.join("; ", anatomy(strategy)))
                            .toList(),
                    curves,
                    html);
        }
        PrintWriter out = command.commandLine().getOut();
        if (format == Format.CSV) {
            out.print("strategy,lag,weight\n");
            strategies.forEach(strategy -> printCsv(strategy, out));
        } else {
            strategies.forEach(strategy -> printText(strategy, out));
        }
    }

    private double[] weights(Strategy strategy) {
        return raw ? strategy.weights() : strategy.normalisedWeights();
    }

    private void printCsv(Strategy strategy, PrintWriter out) {

        double[] weights = weights(strategy);
        for (int lag = 1; lag <= weights.length; lag++) {
            out.print(Formats.csv(strategy.text(), lag, weights[lag - 1]));
        }
    }

    private void printText(Strategy strategy, PrintWriter out) {
        double[] weights = weights(strategy);
        out.println(Formats.printable(strategy.text()) + ": weights on past changes of "
                + (strategy.rule().logarithmic() ? "log price" : "price") + "\n");
        Plot.print(weights, out);
        out.println();
        out.print(Formats.paragraph("weights: "
                + Formats.list(
                        Arrays.stream(weights)
                                .mapToObj(weight -> fixed(weight, 4))
                                .toList(),
                        LISTED)));
        anatomy(strategy).forEach(line -> out.print(Formats.paragraph(line)));
        out.println();
    }

    private static List<String> anatomy(Strategy strategy) {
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
                (strategy.text().matches(".*:(band|confirm|hold)=.*")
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
