package org.trendsweep.kernel.internal.indicator;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.filter.Levels;
import org.trendsweep.kernel.internal.filter.LinearFilter;
import org.trendsweep.kernel.internal.tile.Tiles;

/**
 * The product for a weight matrix whose rows each follow from the one before, at a constant cost a row.
 *
 * <p>Step {@code j} takes a term, either {@code P[t] - P[t-j]} or the {@code j}-th latest change, and updates {@code u =
 * decay * u + term}. Its indicator is {@code u} or, if it is carried, the sum {@code v} of every {@code u} so far. Every bar
 * starts afresh, so nothing drifts over time.
 *
 * <p>A crossover of two such averages is the same with the fast one in place of {@code P[t]}, and with the fast one's own
 * steps left out, since their terms sum to zero. So two averages that are nearly equal are never subtracted.
 */
public final class Recurrence extends TiledIndicators {
    /** Steps that share one pass over the tile. Their words and factors fill AVX2's sixteen registers. */
    static final int BLOCK = 4;

    private static final int U = 0;
    private static final int V = 1;
    private static final int TOP = 2;

    final double decay;
    final boolean carried;

    /** The steps of the fast average, and the sum of its weights on prices. */
    private final int fastSteps;

    private final double fastTotal;
    private final int firstStep;
    private final boolean changes;
    private final int[] outputRows;

    /** For each step from the first, the absolute sum of its weights, which scales the dead band. */
    private final double[] norms;

    private final double[] inverseNorms;

    /**
     * For each step, what the latest price counts for, dead band included. With these the kernel sums prices themselves, and
     * saves a subtraction a step. Empty for changes and for crossovers.
     */
    private final double[] priceFactors;

    /**
     * Defines the recurrence.
     *
     * @param fast the recurrence, with the steps of the fast average to cross, or with none
     * @param steps each strategy's step, ascending and after those
     */
    public Recurrence(LinearFilter.Finite fast, int[] steps) {
        changes = fast.changes();
        decay = fast.decay();
        carried = fast.carried();
        int most = LinearFilter.Finite.mostSteps(decay);
        fastSteps = Math.min(fast.steps(), most);
        firstStep = fast.steps() + 1;
        fastTotal = new LinearFilter.Finite(true, decay, carried, fastSteps + 1).gain();
        outputRows = new int[steps.length];
        for (int row = 0; row < steps.length; row++) {
            outputRows[row] = Math.min(steps[row] - firstStep, most - 1);
        }
        norms = new double[(outputRows[steps.length - 1] / BLOCK + 1) * BLOCK];
        // No weight is negative, so their absolute sum is the response to a price that rises by one a bar.
        double fastLag = fast.after(fastSteps).gain() / fastTotal;
        double u = carried ? firstStep * (fastSteps / 2.0 - fastLag) : 0;
        double v = 0;
        double level = 0;
        double total = 0;
        double[] factors = new double[norms.length];
        for (int step = 0; step < norms.length; step++) {
            u = decay * u + (changes ? 1 : firstStep + step - fastLag);
            v = carried ? v + u : u;
            level = decay * level + 1;
            total = carried ? total + level : level;
            norms[step] = v;
            factors[step] = v * Levels.DEAD_BAND - total;
        }
        inverseNorms = Arrays.stream(norms).map(norm -> 1 / norm).toArray();
        priceFactors = !changes && fastSteps == 0 ? factors : new double[0];
    }

    @Override
    int lags() {
        return firstStep - 1 + norms.length;
    }

    @Override
    boolean readsChanges() {
        return changes;
    }

    @Override
    int lines() {
        return TOP + 1;
    }

    @Override
    int outputs() {
        return norms.length;
    }

    @Override
    int[] outputRows() {
        return outputRows;
    }

    @Override
    void evaluate(IndicatorKernel kernel, Levels levels, Scratch scratch) {
        run(kernel, levels, scratch, null);
    }

    /** These indicators, compared with bands. Each strategy's values are scaled to its norm, the absolute sum of its weights. */
    Indicators banded(Bands bands, IntToDoubleFunction norm) {
        double[] gains = new double[norms.length];
        int[] lines = new int[outputRows.length];
        for (int row = 0, line = -1; row < outputRows.length; row++) {
            int step = outputRows[row];
            // Lookbacks beyond the last step that is worth taking share its line.
            line += gains[step] == 0 ? 1 : 0;
            lines[row] = line;
            // Weights that underflow still have a sign, which the plain signals need.
            gains[step] = Math.max(norm.applyAsDouble(row), 1e-100) / norms[step];
        }
        return new BandedTiles(this, (kernel, levels, scratch) -> run(kernel, levels, scratch, gains), lines, bands);
    }

    /** Writes signals. Given gains, it writes values for the bands instead, for each step whose gain is above zero. */
    private void run(IndicatorKernel kernel, Levels levels, Scratch scratch, double @Nullable [] gains) {
        int lanes = kernel.lanes();
        int now = Scratch.lagged(0, lags(), lanes);
        int u = Scratch.line(U, lags(), lanes);
        int v = Scratch.line(V, lags(), lanes);
        double[] buffer = scratch.buffer;
        int top = begin(kernel, scratch);
        boolean onPrices = priceFactors.length > 0 && !levels.logarithmic;
        boolean anchored = !changes && !onPrices;
        double[] scales = onPrices ? buffer : scratch.band;
        int scalesAt = onPrices ? now : Tiles.ORIGIN;
        double[] factors = onPrices ? priceFactors : norms;
        for (int step = 0; step < norms.length; step += BLOCK) {
            int terms = now - (firstStep + step) * lanes;
            if (gains == null) {
                kernel.recur(this, buffer, terms, anchored, top, u, v, scales, scalesAt, factors, step, scratch.words);
                continue;
            }
            BandLines lines = scratch.banded;
            int wanted = 0;
            for (int next = 0; next < BLOCK; next++) {
                scratch.targets[next] = gains[step + next] > 0 ? lines.next(wanted++) : lines.spare();
            }
            kernel.bands()
                    .recurInto(
                            this,
                            buffer,
                            terms,
                            anchored,
                            top,
                            u,
                            v,
                            scales,
                            scalesAt,
                            factors,
                            step,
                            gains,
                            scratch.targets);
            lines.advance(kernel, scratch, wanted);
        }
    }

    @Override
    void normalised(IndicatorKernel kernel, Levels levels, Scratch scratch, int from, int to, LineSink sink) {
        int lanes = kernel.lanes();
        int top = begin(kernel, scratch);
        for (int next = 0; next < BLOCK; next++) {
            scratch.targets[next] = Scratch.line(lines() + next, lags(), lanes);
        }
        for (int step = 0, strategy = from; strategy < to; step += BLOCK) {
            kernel.bands()
                    .recurInto(
                            this,
                            scratch.buffer,
                            Scratch.lagged(firstStep + step, lags(), lanes),
                            !changes,
                            top,
                            Scratch.line(U, lags(), lanes),
                            Scratch.line(V, lags(), lanes),
                            scratch.band,
                            Tiles.ORIGIN,
                            norms,
                            step,
                            inverseNorms,
                            scratch.targets);
            for (; strategy < to && outputRows[strategy] < step + BLOCK; strategy++) {
                sink.take(strategy, scratch.buffer, scratch.targets[outputRows[strategy] - step]);
            }
        }
    }

    /** Readies a tile for the first step. Returns where the buffer holds what terms are measured from: the price, or the fast average. */
    private int begin(IndicatorKernel kernel, Scratch scratch) {
        int lanes = kernel.lanes();
        int now = Scratch.lagged(0, lags(), lanes);
        int u = Scratch.line(U, lags(), lanes);
        int v = Scratch.line(V, lags(), lanes);
        Arrays.fill(scratch.buffer, u, v + Tiles.ROWS * lanes, 0);
        if (fastSteps == 0) {
            return now;
        }
        int top = Scratch.line(TOP, lags(), lanes);
        fastAverage(kernel, scratch.buffer, now, u, v, top);
        return top;
    }

    /**
     * Computes the fast average into {@code top}. It also sets {@code u} and {@code v} to what they would be after the fast
     * average's steps, had those steps' terms been measured from that average.
     */
    private void fastAverage(IndicatorKernel kernel, double[] buffer, int now, int u, int v, int top) {
        int lanes = kernel.lanes();
        for (int step = 1; step <= fastSteps; step++) {
            kernel.mix(buffer, u, decay, u, 1, now - step * lanes, -1, now);
            if (carried) {
                kernel.mix(buffer, v, 1, v, 1, u, 0, u);
            }
        }
        int gap = carried ? v : u;
        kernel.mix(buffer, top, 1, now, 1 / fastTotal, gap, 0, gap);
        kernel.mix(buffer, u, carried ? 1 : 0, u, carried ? -firstStep / fastTotal : 0, gap, 0, gap);
        Arrays.fill(buffer, v, v + Tiles.ROWS * lanes, 0);
    }
}
