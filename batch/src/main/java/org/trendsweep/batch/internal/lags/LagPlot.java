package org.trendsweep.batch.internal.lags;

import static org.trendsweep.batch.internal.text.Figures.fixed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trendsweep.batch.internal.text.AlignedTable;

/** The autocorrelations for the terminal: a row for each lag, with its band and the first few strategies' weights laid over it. */
public final class LagPlot {
    private static final int STRATEGIES = 3;

    private static final int ROWS = 40;

    /** The characters on each side of zero. */
    private static final int HALF = 24;

    private LagPlot() {}

    /** What stands for a strategy in the plot. */
    public static String letter(int strategy) {
        return strategy < STRATEGIES ? Character.toString('A' + strategy) : "";
    }

    public static String of(Autocorrelations found, List<Gains> all) {
        List<Gains> strategies = all.subList(0, Math.min(STRATEGIES, all.size()));
        List<LagRange> ranges = LagRange.covering(found.lags().size(), ROWS);
        double[] values = found.values();
        double reach = ranges.stream()
                .mapToDouble(range -> Math.max(Math.abs(range.mean(values)), range.band(found)))
                .max()
                .orElseThrow();
        double heaviest = strategies.stream()
                .flatMapToDouble(gains -> ranges.stream().mapToDouble(range -> Math.abs(range.mean(gains.weights()))))
                .max()
                .orElse(0);
        List<Object> headings = new ArrayList<>(List.of("lag", "autocorrelation", axis(reach)));
        IntStream.range(0, strategies.size()).forEach(at -> headings.add("gain " + letter(at)));
        AlignedTable table = new AlignedTable(0).add(headings.toArray());
        for (LagRange range : ranges) {
            char[] line = bar(range.mean(values) / reach, range.band(found) / reach);
            List<Object> gains = new ArrayList<>();
            for (int at = 0; at < strategies.size(); at++) {
                double weight = range.mean(strategies.get(at).weights());
                if (weight != 0) {
                    line[column(weight / heaviest)] = letter(at).charAt(0);
                }
                gains.add(fixed(range.sum(strategies.get(at).gains()), 4));
            }
            table.add(Stream.concat(
                            Stream.of(range.text(), fixed(range.mean(values), 4), new String(line)), gains.stream())
                    .toArray());
        }
        return table
                + AlignedTable.paragraph("Noise stays between [ and ] on 95% of the rows."
                        + (ranges.size() < values.length
                                ? " Each row has its lags' mean autocorrelation and their summed gain."
                                : "")
                        + (strategies.isEmpty()
                                ? ""
                                : " The letters are the strategies' weights, on a scale of their own."));
    }

    private static String axis(double reach) {
        String end = fixed(reach, 3);
        String gap = " ".repeat(HALF - end.length() - 1);
        return "-" + end + gap + "0" + gap + "+" + end;
    }

    /** Takes the value and the band as shares of the widest. */
    private static char[] bar(double value, double band) {
        char[] line = " ".repeat(2 * HALF + 1).toCharArray();
        Arrays.fill(line, Math.min(HALF, column(value)), Math.max(HALF, column(value)) + 1, '#');
        line[column(-band)] = '[';
        line[column(band)] = ']';
        line[HALF] = '|';
        return line;
    }

    private static int column(double share) {
        return HALF + (int) Math.rint(HALF * share);
    }
}
