package org.trendsweep.io.internal.bars;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.trendsweep.io.internal.cell.Field;
import org.trendsweep.io.internal.rows.SortedRows;

/** Puts each row's open on the scale of its bar's price, and sets aside those that cannot be right. */
public final class OpenPrices {
    /** An open is wild if it is this many times above, or below, both the previous close and its own. */
    private static final double WILD = 3;

    /** Opens are on another scale, as after a missed split, if so many in a row are beyond both closes by this factor. */
    private static final int OFF_SCALE_ROWS = 5;

    private static final double OFF_SCALE = 1.2;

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
        for (int bar = 0, run = 0, since = 0; bar < opens.length; bar++) {
            if (Double.isFinite(opens[bar])) {
                double beyond = Math.abs(overshoot(opens[bar], closes[bar], bars, bar));
                run = beyond > Math.log(OFF_SCALE) ? run + 1 : 0;
                since = run == 1 ? bar : since;
                if (run >= OFF_SCALE_ROWS || beyond > Math.log(WILD)) {
                    for (int marked = run == OFF_SCALE_ROWS ? since : bar; marked <= bar; marked++) {
                        opens[marked] = Double.isNaN(opens[marked]) ? Double.NaN : Double.POSITIVE_INFINITY;
                    }
                }
            }
        }
    }

    /** In logarithms, how far an open is above both the previous close and its own, or below both if negative. 0 if it is between them. */
    public static double overshoot(double open, double close, Bars bars, int bar) {
        double previous = close * (bars.prices[Math.max(0, bar - 1)] / bars.prices[bar]);
        double nearest = Math.max(Math.min(previous, close), Math.min(Math.max(previous, close), open));
        return open == nearest ? 0 : Math.log(open / nearest);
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
