package org.trendsweep.sweep.internal.walk;

import java.util.ArrayList;
import java.util.List;
import org.trendsweep.sweep.Execute;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.internal.model.Ledger;

/**
 * A run of bars whose positions have the same sign.
 *
 * @param side 1 for long, and -1 for short
 * @param entry the series' bar at whose close or open it was entered
 * @param exit the same for its exit, or the last bar if it is still open
 * @param bars how many it was held over
 * @param excessReturn the sum of what it added to the path's excess returns, after costs
 */
public record Trade(
        int side,
        int entry,
        double entryPrice,
        int exit,
        double exitPrice,
        int bars,
        double excessReturn,
        boolean closed) {

    /** A path's trades, in order. */
    public static List<Trade> of(AssetPath path, Series series, Execute execute) {
        Ledger ledger = path.ledger();
        int first = series.size() - path.bars();
        // A position that is held over a bar was traded at that bar's open, or at the close before.
        int lead = execute == Execute.OPEN ? 0 : 1;
        List<Trade> trades = new ArrayList<>();
        for (int from = 0, to; from < path.bars(); from = to) {
            int side = side(ledger, from);
            double sum = -ledger.closing(from);
            for (to = from; to < path.bars() && side(ledger, to) == side; to++) {
                sum += ledger.excessReturn(to);
            }
            if (side != 0) {
                boolean closed = to < path.bars();
                int entry = first + from - lead;
                int exit = closed ? first + to - lead : series.size() - 1;
                trades.add(new Trade(
                        side,
                        entry,
                        price(series, entry, execute),
                        exit,
                        price(series, exit, closed ? execute : Execute.CLOSE),
                        to - from,
                        closed ? sum + ledger.closing(to) : sum,
                        closed));
            }
        }
        return trades;
    }

    private static int side(Ledger ledger, int bar) {
        return (int) Math.signum(ledger.positions().at(bar));
    }

    private static double price(Series series, int bar, Execute execute) {
        return execute == Execute.OPEN && !Double.isNaN(series.open(bar)) ? series.open(bar) : series.price(bar);
    }

    /** Its side times the change of the price. Adding zero turns -0.0 into 0.0. */
    public double priceReturn() {
        return side * (exitPrice / entryPrice - 1) + 0.0;
    }
}
