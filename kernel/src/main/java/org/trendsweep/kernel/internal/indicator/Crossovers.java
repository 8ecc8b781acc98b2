package org.trendsweep.kernel.internal.indicator;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.trendsweep.kernel.internal.filter.Levels;
import org.trendsweep.kernel.internal.filter.Term;

/**
 * Many pairs of averages of one kind. Each average is computed once, and a pair then costs one comparison a bar.
 *
 * <p>A slower average weighs every change at least as much as a faster one, so the dead band of a pair is the slow one's less
 * the fast one's. Each line therefore has its own dead band in it.
 */
public final class Crossovers extends LineIndicators {
    /** Fast and slow lines that one pass compares: eight words fill half of AVX2's registers, and take only six loads. */
    static final int FAST = 2;

    static final int SLOW = 4;

    private final List<Lines.Mix> averages = new ArrayList<>();

    /** For each pass, its two fast lines and the first of its slow ones. */
    private final int[] passes;

    private final int[] outputRows;

    /**
     * Defines the pairs.
     *
     * @param gaps for each average, from the fastest on, the terms of price less that average
     * @param norms for each average, the absolute sum of those weights
     * @param fast for each rule, the index of its fast average
     * @param slow for each rule, the ascending indices of its slow averages
     */
    public Crossovers(List<List<Term>> gaps, double[] norms, int[] fast, int[][] slow) {
        super(new Lines(gaps));
        int first = lines.reserve(gaps.size() + SLOW);
        for (int average = 0; average < gaps.size(); average++) {
            averages.addAll(lines.sum(gaps.get(average), norms[average], first + average));
        }
        int[] starts = new int[fast.length + 1];
        for (int rule = 0; rule < fast.length; rule++) {
            starts[rule + 1] = starts[rule] + slow[rule].length;
        }
        outputRows = new int[starts[fast.length]];
        int[] done = new int[fast.length];
        IntStream.Builder all = IntStream.builder();
        int output = 0;
        // The slow lines of a pass stay in the first-level cache while every rule is compared with them.
        for (int block = 0; block < gaps.size(); block += SLOW) {
            for (int pair = 0; pair < fast.length; pair += FAST) {
                int last = Math.min(pair + FAST, fast.length) - 1;
                boolean wanted = false;
                for (int rule = pair; rule <= last; rule++) {
                    for (; done[rule] < slow[rule].length && slow[rule][done[rule]] < block + SLOW; done[rule]++) {
                        outputRows[starts[rule] + done[rule]] =
                                output + (rule - pair) * SLOW + slow[rule][done[rule]] - block;
                        wanted = true;
                    }
                }
                if (wanted) {
                    all.add(first + fast[pair]).add(first + fast[last]).add(first + block);
                    output += FAST * SLOW;
                }
            }
        }
        passes = all.build().toArray();
    }

    @Override
    int outputs() {
        return passes.length / 3 * FAST * SLOW;
    }

    @Override
    int[] outputRows() {
        return outputRows;
    }

    @Override
    void evaluate(IndicatorKernel kernel, Levels levels, Scratch scratch) {
        int lanes = kernel.lanes();
        computeAverages(kernel, levels, scratch);
        for (int pass = 0; pass < passes.length / 3; pass++) {
            kernel.compare(
                    scratch,
                    pass * FAST * SLOW,
                    lines.index(passes[3 * pass], lanes),
                    lines.index(passes[3 * pass + 1], lanes),
                    lines.index(passes[3 * pass + 2], lanes));
        }
    }

    @Override
    void values(IndicatorKernel kernel, Levels levels, Scratch scratch) {
        computeAverages(kernel, levels, scratch);
        for (int pass = 0; pass < passes.length; pass += 3) {
            int slow = lines.index(passes[pass + 2], kernel.lanes());
            for (int fast = 0; fast < FAST; fast++) {
                scratch.banded.takeDifferences(kernel, scratch, slow, lines.index(passes[pass + fast], kernel.lanes()));
            }
        }
    }

    private void computeAverages(IndicatorKernel kernel, Levels levels, Scratch scratch) {
        lines.compute(kernel, levels, scratch);
        for (int mix = 0; mix < averages.size(); mix++) {
            lines.run(averages.get(mix), kernel, scratch);
        }
    }
}
