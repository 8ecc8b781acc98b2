package org.trendsweep.kernel.internal.indicator;

import java.util.List;
import java.util.stream.IntStream;
import org.trendsweep.kernel.internal.filter.Levels;
import org.trendsweep.kernel.internal.filter.Term;

/** Indicators that are each a weighted sum of any linear filters. */
public final class Combination extends LineIndicators {
    /** The most strategies to put in one combination, so that their lines stay in the second-level cache. */
    public static final int MOST = 128;

    private final Lines.Mix[][] sums;
    private final double[] norms;
    private final int[] outputRows;

    /** Takes each strategy's terms, and the absolute sum of its weights. */
    public Combination(List<List<Term>> strategies, double[] norms) {
        super(new Lines(strategies));
        this.norms = norms.clone();
        sums = strategies.stream()
                .map(terms -> lines.sum(terms, 0, Lines.SPARE).toArray(new Lines.Mix[0]))
                .toArray(Lines.Mix[][]::new);
        outputRows = IntStream.range(0, sums.length).toArray();
    }

    @Override
    int outputs() {
        return sums.length;
    }

    @Override
    int[] outputRows() {
        return outputRows;
    }

    @Override
    void evaluate(IndicatorKernel kernel, Levels levels, Scratch scratch) {
        int lanes = kernel.lanes();
        lines.compute(kernel, levels, scratch);
        for (int strategy = 0; strategy < sums.length; strategy++) {
            Lines.Mix last = allButLast(sums[strategy], kernel, scratch);
            kernel.signs(
                    scratch,
                    strategy,
                    norms[strategy],
                    last.a(),
                    lines.index(last.first(), lanes),
                    last.b(),
                    lines.index(last.second(), lanes),
                    last.c(),
                    lines.index(last.third(), lanes));
        }
    }

    @Override
    void values(IndicatorKernel kernel, Levels levels, Scratch scratch) {
        int sum = lines.index(Lines.SPARE, kernel.lanes());
        int band = lines.index(Lines.BAND, kernel.lanes());
        lines.compute(kernel, levels, scratch);
        for (int strategy = 0; strategy < sums.length; strategy++) {
            lines.run(allButLast(sums[strategy], kernel, scratch), kernel, scratch);
            kernel.mix(scratch.buffer, scratch.banded.next(0), norms[strategy], band, 1, sum, 0, sum);
            scratch.banded.advance(kernel, scratch, 1);
        }
    }

    @Override
    void normalised(IndicatorKernel kernel, Levels levels, Scratch scratch, int from, int to, LineSink sink) {
        int sum = lines.index(Lines.SPARE, kernel.lanes());
        lines.compute(kernel, levels, scratch);
        for (int strategy = from; strategy < to; strategy++) {
            lines.run(allButLast(sums[strategy], kernel, scratch), kernel, scratch);
            kernel.mix(scratch.buffer, sum, 1 / norms[strategy], sum, 0, sum, 0, sum);
            sink.take(strategy, scratch.buffer, sum);
        }
    }

    /** Runs all of a sum's mixes except the last, and returns that one for the caller to finish. */
    private Lines.Mix allButLast(Lines.Mix[] sum, IndicatorKernel kernel, Scratch scratch) {
        for (int mix = 0; mix < sum.length - 1; mix++) {
            lines.run(sum[mix], kernel, scratch);
        }
        return sum[sum.length - 1];
    }
}
