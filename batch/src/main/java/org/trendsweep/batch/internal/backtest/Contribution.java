package org.trendsweep.batch.internal.backtest;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.trendsweep.batch.internal.portfolio.Capital;
import org.trendsweep.batch.internal.portfolio.PortfolioCalendar;
import org.trendsweep.batch.internal.portfolio.PortfolioPaths;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.internal.model.Ledger;
import org.trendsweep.sweep.internal.support.Times;

/**
 * What one group, or one asset, added to the sum of a year's excess returns.
 *
 * @param longSide from long positions, before costs
 * @param shortSide the same from short ones
 * @param costs of trading and borrowing, as 0 or less
 */
public record Contribution(int year, String group, double longSide, double shortSide, double costs)
        implements Serializable {
    /** The year of bars that have no dates. */
    public static final int UNDATED = Integer.MIN_VALUE;

    /** One asset's, for each year in which it has a bar of the portfolio. */
    public static List<Contribution> of(
            String group, PortfolioPaths.Member member, Capital capital, PortfolioCalendar calendar) {
        Ledger ledger = requireNonNull(member.paths()[0]).ledger();
        int[] slots = member.membership().slots();
        int bars = ledger.positions().bars();
        boolean dated = calendar.frequency().spacing() != Frequency.Spacing.UNDATED;
        List<Contribution> years = new ArrayList<>();
        for (int bar = 0, first = slots.length - bars; bar < bars; ) {
            LocalDate start = Times.date(calendar.dates()[slots[first + bar]]).withDayOfYear(1);
            int nextYear = dated ? calendar.datesBefore(Times.of(start.plusYears(1))) : calendar.size();
            double longSide = 0;
            double shortSide = 0;
            double costs = 0;
            boolean counted = false;
            for (; bar < bars && slots[first + bar] < nextYear; bar++) {
                int own = capital.bar(slots[first + bar]);
                if (own >= 0) {
                    double share = member.weight() * capital.share(own);
                    longSide += share * ledger.earned(bar, true);
                    shortSide += share * ledger.earned(bar, false);
                    costs -= share * ledger.charges(bar)
                            + member.weight()
                                    * capital.rescaled(own)
                                    * member.cost()
                                    * Math.abs(ledger.positions().at(bar));
                    counted = true;
                }
            }
            if (counted) {
                years.add(new Contribution(dated ? start.getYear() : UNDATED, group, longSide, shortSide, costs));
            }
        }
        return years;
    }

    public double total() {
        return longSide + shortSide + costs;
    }

    /** Both together, under this one's year and group. */
    public Contribution plus(Contribution other) {
        return new Contribution(
                year, group, longSide + other.longSide, shortSide + other.shortSide, costs + other.costs);
    }

    /** The sums over all years, for each group, with the largest total first. Each has the year of its first part. */
    public static List<Contribution> byGroup(List<Contribution> parts) {
        return parts.stream()
                .collect(Collectors.toMap(Contribution::group, part -> part, Contribution::plus, TreeMap::new))
                .values()
                .stream()
                .sorted(Comparator.comparingDouble(sum -> -sum.total()))
                .toList();
    }

    /** The sums over all groups, for each year in order. Each has the group of its first part. */
    public static List<Contribution> byYear(List<Contribution> parts) {
        return List.copyOf(parts.stream()
                .collect(Collectors.toMap(Contribution::year, part -> part, Contribution::plus, TreeMap::new))
                .values());
    }
}
