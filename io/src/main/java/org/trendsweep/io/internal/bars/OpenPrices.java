package org.trendsweep.io.internal.bars;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.trendsweep.io.internal.cell.Field;
import org.trendsweep.io.internal.rows.SortedRows;

/** Puts each row's open on the scale of its bar's price, and sets aside those that cannot be right. */
public final class OpenPrices {
    /** An open is wild if it is this many times above, or below, both the previous close and its own. */
    private static final double WILD = 3;

    /** So many opens in a row that are all above both closes, or all below, are on another scale. By chance, under one in ten million is. */
    private static final int OFF_SCALE_ROWS = 20;

    /** The share of the close by which rounding may put a price outside the high and the low. */
    private static final double ROUNDING = 1e-4;

    private final SortedRows sorted;
    private final int[] rows;
    private final Bars bars;
    /** 1 if a base bar was added before the first row, and otherwise 0. */
    private final int base;

    /** Each bar's open and close as traded. An open is NaN if it is missing, and infinite if it is impossible. */
    public final double[] opens;

    public final double[] closes;

    /** Takes the rows with a value, and the bars that were made of them. */
    public OpenPrices(SortedRows sorted, int[] rows, Bars bars) {
        this.sorted = sorted;
        this.rows = rows;
        this.bars = bars;
        base = bars.times.length - rows.length;
        opens = new double[bars.times.length];
        closes = new double[opens.length];
        Arrays.fill(opens, Double.NaN);
        Arrays.fill(closes, Double.NaN);
        double[] given = sorted.field(Field.OPEN);
        if (given != null) {
            read(given, requireNonNull(sorted.field(Field.CLOSE)));
            markOffScale();
        }
    }

    private void read(double[] givenOpens, double[] givenCloses) {
        double[] traded = Futures.areBackAdjusted(sorted) ? sorted.field(Field.UNADJUSTED_PRICE) : null;
        double[] highs = sorted.field(Field.HIGH);
        double[] lows = sorted.field(Field.LOW);
        for (int bar = base; bar < opens.length; bar++) {
            int row = rows[bar - base];
            // CRSP marks a close with a minus sign. Back-adjustment moves all of a row's prices by the same amount.
            double close = traded == null ? Math.abs(givenCloses[row]) : traded[row];
            double open = traded == null ? givenOpens[row] : close + (givenOpens[row] - givenCloses[row]);
            if (close > 0 && Double.isFinite(close) && !Double.isNaN(open)) {
                boolean outside = highs != null
                        && lows != null
                        && isOutside(givenOpens[row], givenCloses[row], highs[row], lows[row]);
                opens[bar] = open > 0 && !outside ? open : Double.POSITIVE_INFINITY;
            }
            closes[bar] = close;
        }
    }

    /** A range that leaves out the close is itself wrong, or on another scale, and so says nothing of the open. */
    private static boolean isOutside(double open, double close, double high, double low) {
        double slack = ROUNDING * Math.abs(close);
        return high > low
                && close >= low - slack
                && close <= high + slack
                && (open < low - slack || open > high + slack);
    }

    private void markOffScale() {
        for (int bar = 0, run = 0, side = 0, since = 0; bar < opens.length; bar++) {
            if (!Double.isFinite(opens[bar])) {
                continue;
            }
            double previous = closes[bar] * (bars.prices[Math.max(0, bar - 1)] / bars.prices[bar]);
            double upper = Math.max(previous, closes[bar]) * (1 + ROUNDING);
            double lower = Math.min(previous, closes[bar]) * (1 - ROUNDING);
            int now = opens[bar] > upper ? 1 : opens[bar] < lower ? -1 : 0;
            run = now == 0 ? 0 : now == side ? run + 1 : 1;
            since = run == 1 ? bar : since;
            side = now;
            if (run >= OFF_SCALE_ROWS || opens[bar] > WILD * upper || opens[bar] < lower / WILD) {
                opens[bar] = Double.POSITIVE_INFINITY;
            }
            for (int earlier = since; run == OFF_SCALE_ROWS && earlier < bar; earlier++) {
                opens[earlier] = Double.isNaN(opens[earlier]) ? Double.NaN : Double.POSITIVE_INFINITY;
            }
        }
    }

    /** The opens for {@link Bars#opens}. */
    public double[] scaled() {
        double[] delistings = sorted.field(Field.DELISTING_RETURN);
        double[] scaled = new double[opens.length];
        for (int bar = 0; bar < scaled.length; bar++) {
            scaled[bar] = Double.isFinite(opens[bar]) ? opens[bar] * (bars.prices[bar] / closes[bar]) : Double.NaN;
            // A delisting return comes after the last close, so a buyer at that day's open bears it.
            if (delistings != null && bar >= base && Double.isFinite(delistings[rows[bar - base]])) {
                scaled[bar] /= Math.max(1 + delistings[rows[bar - base]], BarBuilder.REMNANT);
            }
        }
        return scaled;
    }
}
