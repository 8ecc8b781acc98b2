package org.trendsweep.bench;

import java.util.List;
import org.trendsweep.bench.workload.Workload;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;

/** Times grids with filters or statistics against the plain ones, and prints the ratios as CSV for {@code bench/run}. */
final class FilterCosts {
    private static final String STATS = "--stats";

    /** Each rule with its lookbacks. */
    private static final List<List<String>> RULES = List.of(
            List.of("p-sma", "1-250"),
            List.of("p-ewma", "1-250"),
            List.of("dcm:ma=sma:s=1..10", "20-250/2"),
            List.of("paper", "1-24"));

    private static final List<String> ADDITIONS = List.of(
            ":band=0..0.05/0.005", ":band=0.01", ":confirm=3", ":hold=10", ":band=0.01:confirm=3:hold=10", STATS);

    private FilterCosts() {}

    public static void main(String[] args) {
        List<Series> panel = Workload.randomWalks(100);
        try (Engine engine = Engine.create(1, KernelMode.VECTOR)) {
            for (List<String> rule : RULES) {
                Study plain = study(rule, "");
                Workload.GRID.time(engine, plain, panel, true);
                for (String addition : ADDITIONS) {
                    // The first timing only lets the compiler see the addition's code.
                    Workload.GRID.time(engine, study(rule, addition), panel, false);
                    double added = Workload.GRID
                            .time(engine, study(rule, addition), panel, false)
                            .strategyBarsPerSecond();
                    double without =
                            Workload.GRID.time(engine, plain, panel, false).strategyBarsPerSecond();
                    System.out.println(rule.get(0) + "," + addition + "," + without / added);
                }
            }
        }
    }

    private static Study study(List<String> rule, String addition) {
        boolean stats = addition.equals(STATS);
        return Study.builder()
                .rules(rule.get(0) + (stats ? "" : addition))
                .lookbacks(rule.get(1))
                .stats(stats)
                .build();
    }
}
