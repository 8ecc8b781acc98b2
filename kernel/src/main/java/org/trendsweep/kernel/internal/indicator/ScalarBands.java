package org.trendsweep.kernel.internal.indicator;

import static org.trendsweep.kernel.internal.indicator.ScalarIndicators.shiftIn;
import static org.trendsweep.kernel.internal.tile.Jvm.fma;
import static org.trendsweep.kernel.internal.tile.Tiles.ORIGIN;
import static org.trendsweep.kernel.internal.tile.Tiles.ROWS;

import org.trendsweep.kernel.internal.filter.FilterState;

/** The twin of {@link VectorBands}, one lane wide. */
final class ScalarBands implements BandKernel {
    @Override
    public void recurInto(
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
            double[] gains,
            int[] targets) {
        for (int row = 0; row < ROWS; row++) {
            double value = buffer[u + row];
            double sum = buffer[v + row];
            for (int next = 0; next < Recurrence.BLOCK; next++) {
                double term = buffer[terms + row - next];
                value = fma(value, recurrence.decay, anchored ? term - buffer[top + row] : term);
                sum = recurrence.carried ? sum + value : value;
                buffer[targets[next] + row] =
                        gains[step + next] * fma(scales[scalesAt + row], factors[step + next], sum);
            }
            buffer[u + row] = value;
            buffer[v + row] = sum;
        }
    }

    @Override
    public void smoothInto(RecursiveAverages averages, int at, int bar, FilterState state, double[] buffer, int line) {
        smoothOne(averages, at, bar, state, buffer, line);
        smoothOne(averages, at + 1, bar, state, buffer, line + Scratch.LINE_ROWS);
    }

    @Override
    public void outside(Scratch scratch, int output, int lines, int subtracted, double[] scales, double width) {
        for (int line = 0; line < BandLines.PASS; line++) {
            long word = 0;
            for (int row = 0; row < ROWS; row++) {
                double value = difference(scratch.buffer, lines + line * Scratch.LINE_ROWS, subtracted, row);
                word = shiftIn(word, width * scales[ORIGIN + row] - Math.abs(value));
            }
            scratch.words[ORIGIN + output + line] = word;
        }
    }

    @Override
    public void signsAndOutside(Scratch scratch, int output, int lines, int subtracted, double[] scales, double width) {
        outside(scratch, output + BandLines.PASS, lines, subtracted, scales, width);
        for (int line = 0; line < BandLines.PASS; line++) {
            long word = 0;
            for (int row = 0; row < ROWS; row++) {
                word = shiftIn(word, difference(scratch.buffer, lines + line * Scratch.LINE_ROWS, subtracted, row));
            }
            scratch.words[ORIGIN + output + line] = word;
        }
    }

    private static double difference(double[] buffer, int line, int subtracted, int row) {
        return subtracted == BandLines.NONE ? buffer[line + row] : buffer[line + row] - buffer[subtracted + row];
    }

    private static void smoothOne(
            RecursiveAverages averages, int at, int bar, FilterState state, double[] buffer, int line) {
        double[] values = state.averages;
        int count = averages.decays.length;
        for (int row = 0; row < ROWS; row++) {
            double input = state.inputs[0][state.past + bar + row];
            double sum = state.shared[bar + row];
            for (int order = 0; order < (averages.repeated ? 3 : 1); order++) {
                input = fma(values[order * count + at], averages.decays[at], input);
                values[order * count + at] = input;
                sum = fma(input, averages.weights[order][at], sum);
            }
            buffer[line + row] = fma(sum, state.overBand[bar + row], averages.ownNorms[at]);
        }
    }

    @Override
    public void toColumn(double[] line, int at, double[] cells, int first) {
        for (int row = 0; row < ROWS; row++) {
            cells[first + row] = -line[at + row];
        }
    }

    @Override
    public void smoothColumns(
            RecursiveAverages averages,
            int at,
            double[] changes,
            double[] shared,
            int warmUp,
            double[] cells,
            int stride) {
        for (int set = 0; set < 2; set++) {
            int strategy = at + set;
            double[] values = new double[averages.repeated ? 3 : 1];
            for (int index = 0; index < changes.length; index++) {
                double input = changes[index];
                double sum = shared[index];
                for (int order = 0; order < values.length; order++) {
                    input = fma(values[order], averages.decays[strategy], input);
                    values[order] = input;
                    sum = fma(input, averages.weights[order][strategy], sum);
                }
                cells[ORIGIN + set * stride + Math.max(index - warmUp, 0)] = sum * averages.toUnitNorm[strategy];
            }
        }
    }
}
