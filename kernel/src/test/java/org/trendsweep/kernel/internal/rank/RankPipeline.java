package org.trendsweep.kernel.internal.rank;

import java.util.Arrays;
import java.util.Random;
import org.trendsweep.kernel.internal.tile.Tiles;

/** Every loop of ranking on made-up rows, with buffers that a second run reuses. */
public final class RankPipeline {
    private static final int PLACES = 640;
    private static final int RANKED = 620;

    private final RankKernel kernel;
    private final Factors factors = new Factors(PLACES);
    private final double[] levels = new Random(1).doubles(PLACES + 9, 90, 110).toArray();
    private final double[] cuts = new Random(2).doubles(PLACES + 3, -1, 1).toArray();
    private final double[] sums = Row.of(PLACES);

    public final double[] scores = Row.of(PLACES);
    public final int[] counts = new int[8];
    public final long[] marks = new long[RANKED / Tiles.ROWS];

    public RankPipeline(RankKernel kernel) {
        this.kernel = kernel;
        factors.weight = 0.3;
        factors.first = sums;
        factors.firstAt = Tiles.ORIGIN;
        factors.second = levels;
        factors.secondAt = 5;
        Arrays.fill(factors.scales, Double.NaN);
        Arrays.fill(factors.scales, Tiles.ORIGIN, Tiles.ORIGIN + RANKED, 0.01);
        run();
    }

    public void run() {
        for (int lag = 0; lag < counts.length; lag++) {
            kernel.accumulate(sums, lag == 0 ? 0 : 0.9, 17, levels, 9, levels, lag, PLACES);
            counts[lag] = kernel.scoreAndCount(factors, scores, 0.1) + PLACES * kernel.countAbove(scores, -0.2, PLACES);
            kernel.markAbove(factors, cuts, 3, marks, 0, marks.length);
        }
    }
}
