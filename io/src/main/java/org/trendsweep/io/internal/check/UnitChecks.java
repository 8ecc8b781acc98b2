package org.trendsweep.io.internal.check;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.Locale;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.bars.Bars;
import org.trendsweep.io.internal.cell.Field;
import org.trendsweep.io.internal.cell.ValueKind;
import org.trendsweep.io.internal.column.AssetColumns;
import org.trendsweep.io.internal.rows.SortedRows;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.internal.stats.Moments;

/**
 * Checks that the assumed units give plausible yearly figures. That takes the whole series and its frequency, so it
 * cannot be done while the layout is detected.
 */
public final class UnitChecks {
    /**
     * The highest mean yearly risk-free rates that are accepted: where the column's meaning was guessed, and where it
     * is known.
     */
    private static final double DOUBTFUL_RATE = 0.15;

    private static final double IMPLAUSIBLE_RATE = 0.5;

    /** Yearly volatilities. Few assets exceed the first, which gets a warning. None exceeds the second, which is refused. */
    private static final double DOUBTFUL_VOLATILITY = 1.3;

    private static final double IMPLAUSIBLE_VOLATILITY = 2.5;

    /** The median size of a normal variable, in standard deviations. */
    private static final double MEDIAN_SIZE = 0.6745;

    private static final int LEAST_RETURNS = 12;

    private UnitChecks() {}

    /** Refuses an implausibly high risk-free rate. A yearly rate that was read as each bar's return would swamp every result. */
    public static void ofRiskFree(Bars bars, SortedRows sorted) {
        double[] riskFree = bars.riskFree;
        if (riskFree != null) {
            requirePlausibleRate(
                    sorted.name,
                    sorted.label(Field.RISK_FREE),
                    Moments.mean(riskFree, 0, riskFree.length) * bars.frequency.periodsPerYear(),
                    sorted.columns.conventions().contains(AssetColumns.Convention.EXCESS));
        }
    }

    public static void requirePlausibleRate(String subject, String column, double yearly, boolean meaningKnown) {
        boolean known = meaningKnown || column.toLowerCase(Locale.ROOT).contains("return");
        if (yearly > (known ? IMPLAUSIBLE_RATE : DOUBTFUL_RATE)) {
            throw new BadInputException(subject + ": as read, the risk-free rate in " + column + " comes to "
                    + Math.round(100 * yearly) + "% a year; say what it holds with "
                    + mention(InputOption.RISK_FREE_UNITS) + " yield, percent-yield, return or percent-return");
        }
    }

    /**
     * Checks whether returns that were read as decimals are percents. Small percents, such as a bond fund's daily ones,
     * look like decimals until they are annualised.
     */
    public static void ofReturns(SortedRows sorted, int[] rows, Frequency frequency) {
        AssetColumns columns = sorted.columns;
        if (columns.kind() != ValueKind.RETURN
                || columns.value().divisor() != 1
                || rows.length < LEAST_RETURNS
                || columns.conventions().contains(AssetColumns.Convention.KNOWN_DECIMALS)
                || !isAbove(sorted, rows, frequency, DOUBTFUL_VOLATILITY)) {
            return;
        }
        String claim =
                "read as decimals, the returns in " + sorted.label(Field.VALUE) + " have a yearly volatility of over ";
        String remedy = "%, so they may be percents; give " + mention(InputOption.UNITS) + " percent or "
                + mention(InputOption.UNITS) + " decimal";
        if (isAbove(sorted, rows, frequency, IMPLAUSIBLE_VOLATILITY)) {
            throw new BadInputException(sorted.name + ": " + claim + Math.round(100 * IMPLAUSIBLE_VOLATILITY) + remedy);
        }
        sorted.warnings.warn(Concern.UNITS, claim + Math.round(100 * DOUBTFUL_VOLATILITY) + remedy);
    }

    /**
     * Whether the yearly volatility exceeds the given one. It is estimated from the median return's size, which
     * outliers do not move.
     */
    private static boolean isAbove(SortedRows sorted, int[] rows, Frequency frequency, double volatility) {
        double size = MEDIAN_SIZE * volatility / Math.sqrt(frequency.periodsPerYear());
        int above = 0;
        for (int row : rows) {
            above += Math.abs(sorted.values()[row]) > size ? 1 : 0;
        }
        return 2 * above >= rows.length;
    }
}
