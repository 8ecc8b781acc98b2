package org.trendsweep.kernel.internal.indicator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.filter.Exponentials;
import org.trendsweep.kernel.internal.filter.FilterState;
import org.trendsweep.kernel.internal.filter.Levels;
import org.trendsweep.kernel.internal.filter.LinearFilter;
import org.trendsweep.kernel.internal.filter.Term;
import org.trendsweep.kernel.internal.tile.Columns;
import org.trendsweep.kernel.internal.tile.Tiles;

/**
 * Indicators that differ only in one recursive average, applied up to three times. The recursion itself is run, with a strategy
 * in each lane. Whatever else they have, such as a crossover's fast average, is the same for all and is computed once.
 */
public final class RecursiveAverages extends Indicators {
    /** Strategies are padded to this: two vectors of the widest kind. */
    static final int BLOCK = 2 * Tiles.MAX_LANES;

    /** For each strategy, its decay and the absolute sum of its weights. */
    final double[] decays;

    final double[] norms;

    /** The norms as they were given. They differ from {@link #norms} only if the indicators are {@link #bare}. */
    final double[] ownNorms;

    /** What turns a sum of the recursions, which is negated, into an indicator whose weights have an absolute sum of 1. */
    final double[] toUnitNorm;

    /** For each order and strategy, the weight of the recursion applied that many times. */
    final double[][] weights;

    /** Whether any weight is of a higher order than the first. */
    final boolean repeated;

    /** Whether the indicators are the recursion and nothing else. The norms are then scaled so that its weight is 1. */
    final boolean bare;

    private final int count;
    private final Exponentials shared;
    private final double[] sharedWeights;

    /** The shared finite filters, as weights on changes. */
    private final double[] sharedLags;

    private RecursiveAverages(List<List<Term>> own, List<Term> common, double highPass, double[] givenNorms) {
        count = own.size();
        decays = new double[(count + BLOCK - 1) / BLOCK * BLOCK];
        ownNorms = Arrays.copyOf(givenNorms, decays.length);
        norms = ownNorms.clone();
        toUnitNorm =
                Arrays.stream(ownNorms).map(norm -> norm > 0 ? -1 / norm : 0).toArray();
        weights = new double[3][decays.length];
        boolean higher = false;
        boolean positive = true;
        for (int strategy = 0; strategy < count; strategy++) {
            for (Term term : own.get(strategy)) {
                LinearFilter.Exponential filter = (LinearFilter.Exponential) term.filter();
                decays[strategy] = filter.decay();
                weights[filter.order() - 1][strategy] += term.weight();
                higher |= filter.order() > 1;
            }
            positive &= weights[0][strategy] > 0;
        }
        repeated = higher;
        bare = !higher && positive && common.isEmpty();
        for (int strategy = 0; bare && strategy < count; strategy++) {
            norms[strategy] /= weights[0][strategy];
        }
        List<LinearFilter.Exponential> recursive = new ArrayList<>();
        sharedWeights = new double[common.size()];
        double[] lags = {};
        for (Term term : common) {
            if (term.filter() instanceof LinearFilter.Exponential filter) {
                sharedWeights[recursive.size()] = term.weight();
                recursive.add(filter);
            } else if (term.filter() instanceof LinearFilter.Finite filter) {
                double[] finite = filter.weights();
                lags = Arrays.copyOf(lags, Math.max(lags.length, finite.length));
                for (int lag = 0; lag < finite.length; lag++) {
                    lags[lag] += term.weight() * finite[lag];
                }
            }
        }
        sharedLags = lags;
        shared = new Exponentials(recursive, highPass, lags.length);
    }

    /** Takes each strategy's terms, and the absolute sum of its weights. Empty if they are not of this form. */
    public static Optional<Indicators> of(List<List<Term>> strategies, double[] norms) {
        List<Term> common = new ArrayList<>(strategies.size() > 1 ? strategies.get(0) : List.of());
        List<List<Term>> own = new ArrayList<>();
        strategies.forEach(common::retainAll);
        Set<Double> highPasses = new HashSet<>();
        for (List<Term> terms : strategies) {
            List<Term> rest = new ArrayList<>(terms);
            Set<Double> decays = new HashSet<>();
            if (!common.stream().allMatch(rest::remove)) {
                return Optional.empty();
            }
            for (Term term : rest) {
                if (!(term.filter() instanceof LinearFilter.Exponential filter)
                        || filter.from() > 0
                        || filter.to() != LinearFilter.Exponential.ENDLESS) {
                    return Optional.empty();
                }
                decays.add(filter.decay());
                highPasses.add(filter.highPass());
            }
            if (decays.size() != 1 || highPasses.size() != 1) {
                return Optional.empty();
            }
            own.add(rest);
        }
        return Optional.of(
                new RecursiveAverages(own, common, highPasses.iterator().next(), norms));
    }

    @Override
    public int count() {
        return count;
    }

    /** No bar can be skipped, so a long series is split by strategies. */
    @Override
    public int pieces(int words) {
        return words > Tiles.RUN ? decays.length / BLOCK : 1;
    }

    @Override
    public void compute(
            IndicatorKernel kernel, Levels levels, int piece, Signals signals, int[] rows, Scratch scratch) {
        int lanes = kernel.lanes();
        int from = piece * BLOCK;
        int to = end(piece, signals.words());
        FilterState state = scratch.filters;
        scratch.reserve(sharedLength(lanes), decays.length);
        for (int word = start(levels, lanes, scratch); word < signals.words(); word += lanes) {
            advance(levels, lanes, scratch);
            if (!bare) {
                sumShared(lanes, scratch);
            }
            for (int lane = 0; lane < lanes; lane++) {
                kernel.smooth(this, from, to, lane * Tiles.ROWS, state, scratch.words);
                for (int strategy = from; word >= 0 && strategy < Math.min(to, count); strategy++) {
                    signals.bits[signals.index(rows[strategy], word + lane)] = scratch.words[strategy];
                }
            }
        }
    }

    /** No strategy gains from another's work, and few columns stay in the cache. */
    @Override
    public int setsAtOnce(int lanes) {
        return 2;
    }

    @Override
    public void values(
            IndicatorKernel kernel,
            Levels levels,
            int bars,
            double[] room,
            int sets,
            Scratch scratch,
            Consumer<Columns> task) {
        int lanes = kernel.lanes();
        double[] changes = new double[levels.firstSignal + bars];
        double[] common = new double[changes.length];
        FilterState state = scratch.filters;
        scratch.reserve(sharedLength(lanes), 0);
        start(levels, lanes, scratch);
        while (state.next < changes.length) {
            int tile = state.next;
            advance(levels, lanes, scratch);
            sumShared(lanes, scratch);
            int from = Math.max(tile, 0);
            int length = Math.min(state.next, changes.length) - from;
            System.arraycopy(state.inputs[0], state.past + from - tile, changes, from, length);
            System.arraycopy(state.shared, from - tile, common, from, length);
        }
        int stride = Columns.stride(bars, lanes);
        for (int at = 0; at < count; at += 2 * lanes) {
            kernel.bands().smoothColumns(this, at, changes, common, levels.firstSignal, room, stride);
            for (int first = at, cell = Tiles.ORIGIN;
                    first < Math.min(count, at + 2 * lanes);
                    first += lanes, cell += stride) {
                task.accept(new Columns(room, cell, lanes, first, Math.min(lanes, count - first)));
            }
        }
    }

    /** Where a piece's strategies end, padding included. */
    int end(int piece, int words) {
        return pieces(words) == 1 ? decays.length : (piece + 1) * BLOCK;
    }

    /** What the shared filters take at the start of the buffer. */
    int sharedLength(int lanes) {
        return shared.count() * Tiles.ROWS * lanes;
    }

    /** Goes back to the first price, and returns the word at which the first tile starts. Words before 0 only warm the averages up. */
    int start(Levels levels, int lanes, Scratch scratch) {
        FilterState state = scratch.filters;
        shared.start(levels, lanes, state);
        state.averages = FilterState.zeros(state.averages, 3 * decays.length);
        return (state.next - levels.firstSignal) / Tiles.ROWS;
    }

    /** Moves the dead bands, the changes and the shared filters on to the next tile. */
    void advance(Levels levels, int lanes, Scratch scratch) {
        levels.bands(scratch.filters.next, Tiles.ROWS * lanes, scratch.filters.band);
        shared.advance(levels, lanes, scratch.filters, scratch.buffer, 0, Tiles.ROWS * lanes);
    }

    void sumShared(int lanes, Scratch scratch) {
        FilterState state = scratch.filters;
        double[] changes = state.inputs[shared.input(LinearFilter.Exponential.ALL_PASS)];
        double[] sum = state.shared;
        int tile = Tiles.ROWS * lanes;
        Arrays.fill(sum, 0, tile, 0);
        for (int lag = 0; lag < sharedLags.length; lag++) {
            double weight = sharedLags[lag];
            // After a copy both arrays have the same index, which C2 needs to vectorise the loop.
            double[] lagged = state.lagged;
            System.arraycopy(changes, state.past - lag, lagged, 0, tile);
            for (int bar = 0; bar < tile; bar++) {
                sum[bar] += weight * lagged[bar];
            }
        }
        for (int filter = 0; filter < shared.count(); filter++) {
            for (int bar = 0; bar < tile; bar++) {
                sum[bar] += sharedWeights[filter]
                        * scratch.buffer[filter * tile + bar % Tiles.ROWS * lanes + bar / Tiles.ROWS];
            }
        }
    }
}
