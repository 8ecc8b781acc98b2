package org.trendsweep.io.internal.bars;

import static java.util.Objects.requireNonNull;
import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.cell.Field;
import org.trendsweep.io.internal.column.BackAdjustment;
import org.trendsweep.io.internal.rows.SortedRows;
import org.trendsweep.sweep.internal.support.Times;

/** Makes a price index that earns what a holder of futures did, without the gaps between one contract and the next. */
final class Futures {
    private final SortedRows sorted;
    private final int[] rows;

    /** Takes the rows with a value. */
    Futures(SortedRows sorted, int[] rows) {
        this.sorted = sorted;
        this.rows = rows;
    }

    /** Whether the values were back-adjusted by difference, and the table also has the traded prices that their returns need. */
    static boolean areBackAdjusted(SortedRows sorted) {
        double[] traded = sorted.field(Field.UNADJUSTED_PRICE);
        return traded != null && BackAdjustment.isByDifference(sorted.values(), traded);
    }

    /** Each return is the adjusted price's change over the traded price before it. */
    double[] fromBackAdjusted() {
        double[] adjusted = sorted.values();
        double[] traded = requireNonNull(sorted.field(Field.UNADJUSTED_PRICE));
        double[] index = new double[rows.length];
        // The adjustment stays as it is between rolls, so it stands in for a missing traded price.
        double adjustment = Arrays.stream(rows)
                .mapToDouble(row -> traded[row] - adjusted[row])
                .filter(Double::isFinite)
                .findFirst()
                .orElse(0);
        double before = 0;
        for (int bar = 0; bar < rows.length; bar++) {
            int row = rows[bar];
            adjustment = Double.isNaN(traded[row]) ? adjustment : traded[row] - adjusted[row];
            double price = Double.isNaN(traded[row]) ? adjusted[row] + adjustment : traded[row];
            index[bar] = bar == 0 ? price : index[bar - 1] * (1 + (adjusted[row] - adjusted[rows[bar - 1]]) / before);
            if (price <= 0 || index[bar] <= 0) {
                throw sorted.bad(
                        row,
                        Field.UNADJUSTED_PRICE,
                        "the contract's price is zero or less on " + Times.format(sorted.times[row])
                                + ", so it has no return; start after it with " + mention(InputOption.FROM)
                                + ", or end before it with " + mention(InputOption.TO));
            }
            before = price;
        }
        return index;
    }

    /** The prices, scaled at each roll by the two contracts' ratio on a row that has both. */
    double[] acrossRolls(double[] prices) {
        double[] contracts = sorted.field(Field.CONTRACT);
        if (contracts == null) {
            return prices;
        }
        double[] index = new double[prices.length];
        List<String> unknown = new ArrayList<>();
        double scale = 1;
        double held = Double.NaN;
        for (int bar = 0, since = 0; bar < prices.length; bar++) {
            double contract = contracts[rows[bar]];
            if (!Double.isNaN(contract) && contract != held) {
                double ratio = Double.isNaN(held) ? 1 : ratio(prices, since, bar, held, contract);
                if (Double.isNaN(ratio)) {
                    unknown.add(Times.format(sorted.times[rows[bar]]));
                } else {
                    scale /= ratio;
                }
                held = contract;
                since = bar;
            }
            index[bar] = prices[bar] * scale;
        }
        if (!unknown.isEmpty()) {
            sorted.warnings.warn(
                    Concern.ROLL,
                    "at " + Words.count(unknown.size(), "roll") + " (" + Words.list(unknown, 3)
                            + ") no row prices both contracts, so the gap between them counts as a return; add the columns 'forward' and 'forward_contract', or give back-adjusted and unadjusted closes");
        }
        return index;
    }

    /**
     * The new contract's price over the old one's, from a row that has both: the bar before the roll, else the roll's
     * own bar, else the latest earlier one. NaN if there is none.
     */
    private double ratio(double[] prices, int since, int roll, double old, double next) {
        double ratio = priceOf(next, roll - 1) / prices[roll - 1];
        ratio = Double.isNaN(ratio) ? prices[roll] / priceOf(old, roll) : ratio;
        for (int bar = roll - 2; Double.isNaN(ratio) && bar >= since; bar--) {
            ratio = priceOf(next, bar) / prices[bar];
        }
        return ratio;
    }

    private double priceOf(double contract, int bar) {
        double forward = quote(Field.FORWARD_PRICE, Field.FORWARD_CONTRACT, contract, rows[bar]);
        return Double.isNaN(forward) ? quote(Field.CARRY_PRICE, Field.CARRY_CONTRACT, contract, rows[bar]) : forward;
    }

    private double quote(Field price, Field name, double contract, int row) {
        double[] prices = sorted.field(price);
        double[] names = sorted.field(name);
        return prices != null && names != null && names[row] == contract && prices[row] > 0 ? prices[row] : Double.NaN;
    }
}
