package org.trendsweep.bench;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.trendsweep.bench.workload.Workload;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Execute;
import org.trendsweep.sweep.Position;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;

/** Times walks with other positions against the plain one, and prints the ratios as CSV for {@code bench/run}. */
final class PositionCosts {
    private static final int ROUNDS = 9;

    private record Variant(String flags, UnaryOperator<Study.Builder> options) {}

    private static final List<Variant> VARIANTS = List.of(
            new Variant("--execute open", study -> study.execute(Execute.OPEN)),
            new Variant("--position scaled", study -> study.position(Position.SCALED)),
            new Variant(
                    "--target-vol 40% --buffer 0.1",
                    study -> study.targetVol(0.4).buffer(0.1)),
            new Variant("--rules paper:stop=10%", study -> study.rules("paper:stop=10%")),
            new Variant(
                    "--rules paper:stop=10% --short",
                    study -> study.rules("paper:stop=10%").shortSelling(true)));

    private PositionCosts() {}

    public static void main(String[] args) {
        List<Series> panel =
                Workload.randomWalks(100).stream().map(PositionCosts::withOpens).toList();
        try (Engine engine = Engine.create(2, KernelMode.VECTOR)) {
            Study plain = Workload.WALK.study();
            Workload.WALK.time(engine, panel, true);
            for (Variant variant : VARIANTS) {
                Study study = variant.options
                        .apply(Study.builder().windows("rolling:1260,expanding:1260"))
                        .build();
                // This lets the compiler see the variant's code, and checks its answers.
                double answer = Workload.WALK.time(engine, study, panel, false).meanSharpe();
                for (int round = 0; round < ROUNDS; round++) {
                    long start = System.nanoTime();
                    double again = Workload.WALK.run(engine, study, panel);
                    long middle = System.nanoTime();
                    Workload.WALK.run(engine, plain, panel);
                    System.out.println(variant.flags + "," + (double) (middle - start) / (System.nanoTime() - middle));
                    if (Double.compare(again, answer) != 0) {
                        throw new IllegalStateException("two runs of " + variant.flags + " gave different answers");
                    }
                }
            }
        }
    }

    /** Each bar opens a third of the way to its close, give or take 0.4%. */
    private static Series withOpens(Series series) {
        double[] opens = series.prices();
        Random random = new Random(1);
        for (int bar = 1; bar < opens.length; bar++) {
            opens[bar] = (2 * series.price(bar - 1) + series.price(bar)) / 3 * (1 + 0.004 * random.nextGaussian());
        }
        return series.withOpens(opens);
    }
}
