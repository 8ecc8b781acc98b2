package org.trendsweep.kernel.internal.filter;

import java.util.List;
import java.util.stream.DoubleStream;
import org.trendsweep.kernel.internal.tile.Tiles;

/** Runs some {@link LinearFilter.Exponential} filters over one tile after another. Each bar needs the one before, so this is scalar. */
public final class Exponentials {
    /** Filters that run side by side, so that the processor can overlap their recursions. */
    private static final int GROUP = 2;

    private final LinearFilter.Exponential[] filters;
    private final double[] highPasses;

    /** For each filter, its input's index, and the weight that it would have at the lag at which it stops. */
    private final int[] inputs;

    private final double[] cutOffs;
    private final int past;

    /**
     * Prepares the filters.
     *
     * @param highPass that of the first input, which the caller may read too
     * @param past the changes before a tile that the caller reads
     */
    public Exponentials(List<LinearFilter.Exponential> all, double highPass, int past) {
        filters = all.toArray(new LinearFilter.Exponential[0]);
        highPasses = DoubleStream.concat(
                        DoubleStream.of(highPass, LinearFilter.Exponential.ALL_PASS),
                        all.stream().mapToDouble(LinearFilter.Exponential::highPass))
                .distinct()
                .toArray();
        inputs = new int[filters.length];
        cutOffs = new double[filters.length];
        int longest = past;
        for (int index = 0; index < filters.length; index++) {
            LinearFilter.Exponential filter = filters[index];
            inputs[index] = input(filter.highPass());
            cutOffs[index] = filter.to() == LinearFilter.Exponential.ENDLESS
                    ? 0
                    : Math.pow(filter.decay(), filter.to() - filter.from());
            longest = Math.max(longest, stop(filter));
        }
        this.past = longest;
    }

    private static int stop(LinearFilter.Exponential filter) {
        return filter.to() == LinearFilter.Exponential.ENDLESS ? filter.from() : filter.to();
    }

    public int count() {
        return filters.length;
    }

    /** The index in {@link FilterState#inputs} of the changes after this high-pass filter. */
    public int input(double highPass) {
        int input = 0;
        while (highPasses[input] != highPass) {
            input++;
        }
        return input;
    }

    public void start(Levels levels, int lanes, FilterState state) {
        state.start(levels, highPasses, past, filters.length, lanes);
    }

    /** Moves on a tile, and writes each filter's negated values as a tile of {@code lines}, {@code stride} after the last. */
    public void advance(Levels levels, int lanes, FilterState state, double[] lines, int first, int stride) {
        state.advance(levels);
        for (int index = 0; index < filters.length; ) {
            int at = first + index * stride;
            if (index + GROUP <= filters.length && filters[index].order() == 1 && filters[index + 1].order() == 1) {
                runTwo(index, lanes, state, lines, at, at + stride);
                index += GROUP;
            } else {
                runOne(index++, lanes, state, lines, at);
            }
        }
    }

    private void runTwo(int index, int lanes, FilterState state, double[] lines, int atA, int atB) {
        double[] inputA = state.inputs[inputs[index]];
        double[] inputB = state.inputs[inputs[index + 1]];
        double decayA = filters[index].decay();
        double decayB = filters[index + 1].decay();
        double cutOffA = cutOffs[index];
        double cutOffB = cutOffs[index + 1];
        int fromA = past - filters[index].from();
        int fromB = past - filters[index + 1].from();
        int toA = past - stop(filters[index]);
        int toB = past - stop(filters[index + 1]);
        double a = state.values[3 * index];
        double b = state.values[3 * index + 3];
        for (int bar = 0; bar < Tiles.ROWS * lanes; bar++) {
            int cell = bar % Tiles.ROWS * lanes + bar / Tiles.ROWS;
            a = decayA * a + (inputA[fromA + bar] - cutOffA * inputA[toA + bar]);
            b = decayB * b + (inputB[fromB + bar] - cutOffB * inputB[toB + bar]);
            lines[atA + cell] = a;
            lines[atB + cell] = b;
        }
        state.values[3 * index] = a;
        state.values[3 * index + 3] = b;
    }

    private void runOne(int index, int lanes, FilterState state, double[] lines, int at) {
        LinearFilter.Exponential filter = filters[index];
        double[] input = state.inputs[inputs[index]];
        double decay = filter.decay();
        double cutOff = cutOffs[index];
        int from = past - filter.from();
        int to = past - stop(filter);
        int order = filter.order();
        double once = state.values[3 * index];
        double twice = state.values[3 * index + 1];
        double thrice = state.values[3 * index + 2];
        for (int bar = 0; bar < Tiles.ROWS * lanes; bar++) {
            once = decay * once + (input[from + bar] - cutOff * input[to + bar]);
            twice = decay * twice + once;
            thrice = decay * thrice + twice;
            lines[at + bar % Tiles.ROWS * lanes + bar / Tiles.ROWS] = order == 1 ? once : order == 2 ? twice : thrice;
        }
        state.values[3 * index] = once;
        state.values[3 * index + 1] = twice;
        state.values[3 * index + 2] = thrice;
    }
}
