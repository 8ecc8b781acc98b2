package org.trendsweep.kernel.internal.indicator;

import static org.trendsweep.kernel.internal.tile.Jvm.fma;
import static org.trendsweep.kernel.internal.tile.Tiles.ORIGIN;
import static org.trendsweep.kernel.internal.tile.Tiles.ROWS;

import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.filter.FilterState;
import org.trendsweep.kernel.internal.filter.SlidingSums;

/** The twin of {@link VectorIndicators}, one lane wide. */
public final class ScalarIndicators implements IndicatorKernel {
    private final BandKernel bands = new ScalarBands();

    @Override
    public int lanes() {
        return 1;
    }

    @Override
    public BandKernel bands() {
        return bands;
    }

    @Override
    public void product(WeightMatrix weights, int at, int lags, Scratch scratch) {
        for (int member = 0; member < WeightMatrix.GROUP; member++) {
            productRow(weights, at + member, lags, scratch, ORIGIN + member * Scratch.LINE_ROWS);
        }
    }

    @Override
    public void pack(Scratch scratch, int output) {
        for (int member = 0; member < WeightMatrix.GROUP; member++) {
            long word = 0;
            for (int row = 0; row < ROWS; row++) {
                word = shiftIn(word, scratch.staged[ORIGIN + member * Scratch.LINE_ROWS + row]);
            }
            scratch.words[ORIGIN + output + member] = word;
        }
    }

    @Override
    public void recur(
            Recurrence recurrence,
            double[] buffer,
            int terms,
            boolean anchored,
            int top,
            int u,
            int v,
            double[] scales,
            int scalesAt,
            double[] factors,
            int step,
            long[] words) {
        for (int row = 0; row < ROWS; row++) {
            double value = buffer[u + row];
            double sum = buffer[v + row];
            for (int next = 0; next < Recurrence.BLOCK; next++) {
                double term = buffer[terms + row - next];
                value = fma(value, recurrence.decay, anchored ? term - buffer[top + row] : term);
                sum = recurrence.carried ? sum + value : value;
                int out = ORIGIN + step + next;
                words[out] = shiftIn(words[out], fma(scales[scalesAt + row], factors[step + next], sum));
            }
            buffer[u + row] = value;
            buffer[v + row] = sum;
        }
    }

    @Override
    public void slide(SlidingSums sums, double[] buffer, int now, int lines) {
        for (int member = 0; member < SlidingSums.GROUP; member++) {
            for (int row = 0; row < ROWS; row += sums.shape.block()) {
                slideBlock(sums, member, buffer, now + row, lines + member * Scratch.LINE_ROWS + row);
            }
        }
    }

    @Override
    public void mix(double[] buffer, int target, double a, int first, double b, int second, double c, int third) {
        for (int row = 0; row < ROWS; row++) {
            buffer[target + row] = fma(a, buffer[first + row], fma(b, buffer[second + row], c * buffer[third + row]));
        }
    }

    @Override
    public void signs(
            Scratch scratch, int output, double norm, double a, int first, double b, int second, double c, int third) {
        double[] buffer = scratch.buffer;
        long word = 0;
        for (int row = 0; row < ROWS; row++) {
            double sum = fma(a, buffer[first + row], fma(b, buffer[second + row], c * buffer[third + row]));
            word = shiftIn(word, fma(norm, scratch.band[ORIGIN + row], sum));
        }
        scratch.words[ORIGIN + output] = word;
    }

    @Override
    public void compare(Scratch scratch, int output, int firstFast, int secondFast, int slow) {
        for (int pair = 0; pair < Crossovers.FAST * Crossovers.SLOW; pair++) {
            int fast = pair < Crossovers.SLOW ? firstFast : secondFast;
            int line = slow + pair % Crossovers.SLOW * Scratch.LINE_ROWS;
            long word = 0;
            for (int row = 0; row < ROWS; row++) {
                word |= scratch.buffer[line + row] < scratch.buffer[fast + row] ? 1L << row : 0;
            }
            scratch.words[ORIGIN + output + pair] = word;
        }
    }

    @Override
    public void smooth(RecursiveAverages averages, int from, int to, int bar, FilterState state, long[] words) {
        double[] values = state.averages;
        double[] changes = state.inputs[0];
        int count = averages.decays.length;
        for (int row = bar; row < bar + ROWS; row++) {
            for (int at = from; at < to; at++) {
                double decay = averages.decays[at];
                values[at] = fma(values[at], decay, changes[state.past + row]);
                double sum = averages.bare ? values[at] : fma(values[at], averages.weights[0][at], state.shared[row]);
                if (averages.repeated) {
                    values[count + at] = fma(values[count + at], decay, values[at]);
                    values[2 * count + at] = fma(values[2 * count + at], decay, values[count + at]);
                    sum = fma(values[count + at], averages.weights[1][at], sum);
                    sum = fma(values[2 * count + at], averages.weights[2][at], sum);
                }
                words[at] = shiftIn(words[at], fma(state.band[row], averages.norms[at], sum));
            }
        }
    }

    @Override
    public void store(long[] words, int[] outputs, Signals signals, int[] rows, int word) {
        for (int strategy = 0; strategy < outputs.length; strategy++) {
            signals.bits[signals.index(rows[strategy], word)] = words[ORIGIN + outputs[strategy]];
        }
    }

    private static void slideBlock(SlidingSums sums, int member, double[] buffer, int start, int line) {
        int steps = sums.shape.steps();
        int block = sums.shape.block();
        double older = 0;
        for (int step = 1; step <= steps; step++) {
            double term = buffer[start - step] - buffer[sums.shape.changes() ? start - step + 1 : start];
            older = fma(sums.decays[member], older, term);
            buffer[line + Math.min(steps - step, block - 1)] = older;
        }
        double newer = 0;
        for (int row = 1; row < block; row++) {
            int weight = row * SlidingSums.GROUP + member;
            double change = buffer[start + row - 1] - buffer[start + row];
            double move = buffer[start] - buffer[start + row];
            newer = fma(sums.inverses[member], newer, change * sums.changeWeights[weight]);
            buffer[line + row] = fma(move, sums.moveWeights[weight], buffer[line + row]) + newer;
        }
    }

    private static void productRow(WeightMatrix weights, int first, int lags, Scratch scratch, int line) {
        double[] buffer = scratch.buffer;
        for (int row = 0; row < ROWS; row += 4) {
            double a0 = scratch.band[ORIGIN + row];
            double a1 = scratch.band[ORIGIN + row + 1];
            double a2 = scratch.band[ORIGIN + row + 2];
            double a3 = scratch.band[ORIGIN + row + 3];
            int latest = ORIGIN + weights.lags() + row - 1;
            for (int lag = 0; lag < lags; lag++) {
                double weight = weights.packed[first + WeightMatrix.GROUP * lag];
                a0 = fma(buffer[latest - lag], weight, a0);
                a1 = fma(buffer[latest - lag + 1], weight, a1);
                a2 = fma(buffer[latest - lag + 2], weight, a2);
                a3 = fma(buffer[latest - lag + 3], weight, a3);
            }
            scratch.staged[line + row] = a0;
            scratch.staged[line + row + 1] = a1;
            scratch.staged[line + row + 2] = a2;
            scratch.staged[line + row + 3] = a3;
        }
    }

    /** Shifts the sign of a value into the top of a word, so that a negative value gives Buy. */
    static long shiftIn(long word, double bandLessIndicator) {
        return (word >>> 1) | (Double.doubleToRawLongBits(bandLessIndicator) & Long.MIN_VALUE);
    }
}
