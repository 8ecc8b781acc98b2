package org.trendsweep.batch.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The output tables and their columns. Scripts depend on these names: columns may be added at the end, never changed. */
public enum OutputTable {
    SUMMARY("$asset $rule $window " + Shared.PERFORMANCE, "q_value"),
    GRID("$asset $rule #lookback #bars sharpe #trades", ""),
    PATHS("$asset $rule $window $date #lookback #position return $chosen_rule", ""),
    LOOKBACKS("$asset $rule $window #count mean median stdev min max", ""),
    HORIZONS(
            "$asset $rule $window #years #blocks min q1 median mean q3 max stdev outperformance_probability mean_underperformance mean_outperformance",
            ""),
    SIGNALS("$asset $rule $window $date #lookback #position $chosen_rule", ""),
    ASSETS("$asset $status $reason $start $end #bars #gaps $frequency $file $column $warnings", ""),
    PORTFOLIO("$rule $window " + Shared.PERFORMANCE + " #assets", ""),
    SNOOP(
            "$asset #strategies $best_rule #best_lookback naive_p reality_check_p spa_p #stepm_count deflated_sharpe pbo spa_lower_p spa_upper_p best_sharpe block_length #bars",
            "reality_check_q spa_q"),
    STEPM("$asset $rule #lookback", "");

    private final String own;
    private final String late;

    /** {@code $} marks text and {@code #} a whole number. Late columns are q-values, known once all assets are done. */
    OutputTable(String own, String late) {
        this.own = own;
        this.late = late;
    }

    public enum Type {
        VARCHAR,
        BIGINT,
        DOUBLE
    }

    public record Heading(String name, Type type) {}

    /** The finished table's name in the output folder. */
    public String publishedName(boolean parquet) {
        return fileName(parquet ? "parquet" : "csv");
    }

    public String fileName(String extension) {
        return name().toLowerCase(Locale.ROOT) + "." + extension;
    }

    public List<Heading> headings() {
        List<Heading> headings = new ArrayList<>();
        for (String word : (own + " " + late).strip().split(" ", -1)) {
            Type type = word.startsWith("$") ? Type.VARCHAR : word.startsWith("#") ? Type.BIGINT : Type.DOUBLE;
            headings.add(new Heading(type == Type.DOUBLE ? word : word.substring(1), type));
        }
        return headings;
    }

    /** How many columns at the end are q-values. */
    public int lateColumns() {
        return late.isEmpty() ? 0 : late.split(" ", -1).length;
    }

    private static final class Shared {
        static final String PERFORMANCE =
                "$start $end #bars mean stdev skewness min max sharpe hold_sharpe p_value m2 sortino cagr max_drawdown exposure #trades";
    }
}
