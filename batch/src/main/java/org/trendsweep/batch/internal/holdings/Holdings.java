package org.trendsweep.batch.internal.holdings;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.trendsweep.batch.internal.portfolio.Capital;
import org.trendsweep.batch.internal.portfolio.ReturnPath;

/** Turns assets' last positions into holdings. That needs the finished portfolios, since their members share the capital. */
public final class Holdings implements Serializable {
    private static final long serialVersionUID = 1;

    /**
     * The end of one path.
     *
     * @param slot the index of the portfolio's last date in the calendar, or -1 for an asset that is studied alone
     * @param share what a weighted position of 1 takes of the capital after that date's close
     */
    public record End(String rule, String window, int slot, double share, int previousSlot, double previousShare)
            implements Serializable {
        public static End of(ReturnPath path) {
            if (path.capital() == null) {
                return new End(path.rule(), path.window(), -1, 1, -1, 1);
            }
            Capital capital = path.capital().get();
            int last = capital.bars() - 1;
            int previous = Math.max(0, last - 1);
            return new End(
                    path.rule(),
                    path.window(),
                    capital.slot(last),
                    capital.shareAfter(last),
                    capital.slot(previous),
                    capital.shareAfter(previous));
        }
    }

    private final List<End> ends;

    /** Takes every path's end, by rule and then by window. */
    public Holdings(List<End> ends) {
        this.ends = List.copyOf(ends);
    }

    /** One asset's holdings on each of the paths that it has. */
    public List<Holding> of(LastPositions asset) {
        return IntStream.range(0, ends.size())
                .filter(path -> !Double.isNaN(asset.next()[path]))
                .mapToObj(path ->
                        of(ends.get(path), asset.price(), asset.held()[path], asset.next()[path], asset.flip()[path]))
                .toList();
    }

    static Holding of(End end, LastPrice price, double held, double next, double flip) {
        if (end.slot < 0) {
            return new Holding(price, end.rule, end.window, next + 0.0, held + 0.0, flip);
        }
        // An asset with no bar on the last date wanted the same position a bar earlier.
        double before = price.slot() < end.slot ? next : held;
        // Adding zero turns -0.0 into 0.0.
        return new Holding(
                price,
                end.rule,
                end.window,
                price.isMember(end.slot) ? next * price.weight() * end.share + 0.0 : 0,
                price.isMember(end.previousSlot) ? before * price.weight() * end.previousShare + 0.0 : 0,
                price.status() == LastPrice.Status.ENDED ? Double.NaN : flip);
    }
}
