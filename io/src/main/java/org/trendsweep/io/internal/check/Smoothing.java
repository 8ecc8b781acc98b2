package org.trendsweep.io.internal.check;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.Optional;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.bars.Bars;
import org.trendsweep.sweep.internal.support.Times;

/**
 * Finds a long stretch of positively autocorrelated returns. Averaging a random walk over each period gives an
 * autocorrelation of 0.25 (Working 1960), and stale prices have a similar effect. A trend rule profits from that on
 * paper only.
 */
final class Smoothing {
    /** The series is cut into this many pieces, and every run of consecutive pieces is tested. */
    private static final int PIECES = 8;

    private static final int LEAST_BARS = 60;
    private static final double LEAST_AUTOCORRELATION = 0.15;

    /**
     * The standard errors that an autocorrelation must exceed, over the whole series and over a part. About one clean
     * series in a thousand does so in any of its stretches.
     */
    private static final double WHOLE = 3.2;

    private static final double PART = 3.7;

    /** Returns are clipped to this size, so that one bad price cannot dominate the sums. */
    private static final double LARGEST_RETURN = 0.3;

    private final Bars bars;
    private final int[] cuts = new int[PIECES + 1];

    /**
     * Running totals at the end of each piece: of the returns, their squares, the products of consecutive returns, and
     * those products' squares.
     */
    private final double[] sums = new double[PIECES + 1];

    private final double[] squares = new double[PIECES + 1];

    private final double[] products = new double[PIECES + 1];
    private final double[] squaredProducts = new double[PIECES + 1];

    private Smoothing(Bars bars) {
        this.bars = bars;
    }

    /** Describes the most significant such stretch from the bar {@code first} on, or is empty if there is none. */
    static Optional<String> find(Bars bars, int first) {
        int count = bars.prices.length - first;
        if (count < LEAST_BARS) {
            return Optional.empty();
        }

        Smoothing totals = new Smoothing(bars);
        for (int piece = 0; piece <= PIECES; piece++) {
            totals.cuts[piece] = first + (int) ((long) piece * count / PIECES);
        }
        for (int piece = 0; piece < PIECES; piece++) {
            totals.add(piece);
        }
        return totals.strongest();
    }

    private void add(int piece) {
        double[] prices = bars.prices;
        double sum = 0;
        double square = 0;
        double product = 0;
        double squaredProduct = 0;
        double last = 0;
        for (int bar = cuts[piece]; bar < cuts[piece + 1]; bar++) {
            double change = prices[bar] / prices[bar - 1] - 1;
            change = Math.abs(change) > LARGEST_RETURN ? Math.copySign(LARGEST_RETURN, change) : change;
            double both = change * last;
            sum += change;
            square += change * change;
            product += both;
            squaredProduct += both * both;
            last = change;
        }
        sums[piece + 1] = sums[piece] + sum;
        squares[piece + 1] = squares[piece] + square;
        products[piece + 1] = products[piece] + product;
        squaredProducts[piece + 1] = squaredProducts[piece] + squaredProduct;
    }

    private Optional<String> strongest() {
        double strongest = 0;
        String message = "";
        for (int from = 0; from < PIECES; from++) {
            for (int to = from + 1; to <= PIECES; to++) {
                int count = cuts[to] - cuts[from];
                double drift = Math.pow(sums[to] - sums[from], 2) / count;
                double square = squares[to] - squares[from] - drift;
                // Returns that vary by less than their mean are a deposit's, which no rule can time.
                if (count < LEAST_BARS || square <= drift) {
                    continue;
                }
                double product = products[to] - products[from] - drift;
                double autocorrelation = product / square;
                // The t-statistic. Its standard error is estimated from the products themselves, so that fat tails and
                // changing volatility do not inflate it.
                double errors = product / Math.sqrt(squaredProducts[to] - squaredProducts[from]);
                if (errors > Math.max(strongest, to - from == PIECES ? WHOLE : PART)
                        && autocorrelation > LEAST_AUTOCORRELATION) {
                    strongest = errors;
                    message = "from about " + Times.format(bars.times[cuts[from]], bars.frequency) + " to "
                            + Times.format(bars.times[cuts[to] - 1], bars.frequency)
                            + " the returns have an autocorrelation of " + Words.number(autocorrelation, 2)
                            + ", as period averages or stale prices do";
                }
            }
        }
        return strongest > 0 ? Optional.of(message) : Optional.empty();
    }

    static void warn(String finding, Warnings warnings) {
        warnings.warn(
                Concern.SMOOTHED,
                finding + "; that alone makes trend rules look skilful, so check the result with " + mention("delay")
                        + " 1");
    }
}
