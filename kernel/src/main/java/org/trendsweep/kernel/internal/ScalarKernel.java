package org.trendsweep.kernel.internal;

import static org.trendsweep.kernel.internal.Tiles.ORIGIN;
import static org.trendsweep.kernel.internal.Tiles.ROWS;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.KernelInfo;

/** The vector kernel's twin, one lane wide. */
final class ScalarKernel implements Kernel {
    /** Without the instruction, {@link Math#fma} goes through BigDecimal and is thousands of times slower. */
    static final boolean HAS_FMA = !Kernels.flag("UseFMA").equals("false");

    private final String reason;

    ScalarKernel(String reason) {
        this.reason = reason;
    }

    private static double fma(double a, double b, double c) {
        return HAS_FMA ? Math.fma(a, b, c) : a * b + c;
    }

    private static long shiftIn(long word, double bandLessIndicator) {
        return (word >>> 1) | (Double.doubleToRawLongBits(bandLessIndicator) & Long.MIN_VALUE);
    }

    @Override
    public KernelInfo info() {
        return new KernelInfo("scalar", 0, reason);
    }

    @Override
    public int lanes() {
        return 1;
    }

    @Override
    public void product(WeightMatrix weights, int at, int lags, Scratch scratch) {
        for (int member = 0; member < WeightMatrix.GROUP; member++) {
            productRow(weights, at + member, lags, scratch, ORIGIN + member * Scratch.LINE_ROWS);
        }
    }

    private static void productRow(WeightMatrix weights, int first, int lags, Scratch scratch, int line) {
        double[] panel = scratch.panel;
        for (int row = 0; row < ROWS; row += 4) {
            double a0 = scratch.band[ORIGIN + row];
            double a1 = scratch.band[ORIGIN + row + 1];
            double a2 = scratch.band[ORIGIN + row + 2];
            double a3 = scratch.band[ORIGIN + row + 3];
            int latest = ORIGIN + weights.lags() + row - 1;
            for (int lag = 0; lag < lags; lag++) {
                double weight = weights.packed[first + WeightMatrix.GROUP * lag];
                a0 = fma(panel[latest - lag], weight, a0);
                a1 = fma(panel[latest - lag + 1], weight, a1);
                a2 = fma(panel[latest - lag + 2], weight, a2);
                a3 = fma(panel[latest - lag + 3], weight, a3);
            }
            scratch.staged[line + row] = a0;
            scratch.staged[line + row + 1] = a1;
            scratch.staged[line + row + 2] = a2;
            scratch.staged[line + row + 3] = a3;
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
            double[] panel,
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
            double value = panel[u + row];
            double sum = panel[v + row];
            for (int next = 0; next < Recurrence.BLOCK; next++) {
                double term = panel[terms + row - next];
                value = fma(value, recurrence.decay, anchored ? term - panel[top + row] : term);
                sum = recurrence.carried ? sum + value : value;
                int out = ORIGIN + step + next;
                words[out] = shiftIn(words[out], fma(scales[scalesAt + row], factors[step + next], sum));
            }
            panel[u + row] = value;
            panel[v + row] = sum;
        }
    }

    @Override
    public void recurInto(
            Recurrence recurrence,
            double[] panel,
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
            double value = panel[u + row];
            double sum = panel[v + row];
            for (int next = 0; next < Recurrence.BLOCK; next++) {
                double term = panel[terms + row - next];
                value = fma(value, recurrence.decay, anchored ? term - panel[top + row] : term);
                sum = recurrence.carried ? sum + value : value;
                panel[targets[next] + row] =
                        gains[step + next] * fma(scales[scalesAt + row], factors[step + next], sum);
            }
            panel[u + row] = value;
            panel[v + row] = sum;
        }
    }

    @Override
    public void mix(double[] panel, int target, double a, int first, double b, int second, double c, int third) {
        for (int row = 0; row < ROWS; row++) {
            panel[target + row] = fma(a, panel[first + row], fma(b, panel[second + row], c * panel[third + row]));
        }
    }

    @Override
    public void signs(
            Scratch scratch, int output, double size, double a, int first, double b, int second, double c, int third) {
        double[] panel = scratch.panel;
        long word = 0;
        for (int row = 0; row < ROWS; row++) {
            double sum = fma(a, panel[first + row], fma(b, panel[second + row], c * panel[third + row]));
            word = shiftIn(word, fma(size, scratch.band[ORIGIN + row], sum));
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
                word |= scratch.panel[line + row] < scratch.panel[fast + row] ? 1L << row : 0;
            }
            scratch.words[ORIGIN + output + pair] = word;
        }
    }

    @Override
    public void signsAndOutside(Scratch scratch, int output, int lines, int subtracted, double[] scales, double width) {
        outside(scratch, output + BandLines.PASS, lines, subtracted, scales, width);
        for (int line = 0; line < BandLines.PASS; line++) {
            long word = 0;
            for (int row = 0; row < ROWS; row++) {
                word = shiftIn(word, difference(scratch.panel, lines + line * Scratch.LINE_ROWS, subtracted, row));
            }
            scratch.words[ORIGIN + output + line] = word;
        }
    }

    @Override
    public void outside(Scratch scratch, int output, int lines, int subtracted, double[] scales, double width) {
        for (int line = 0; line < BandLines.PASS; line++) {
            long word = 0;
            for (int row = 0; row < ROWS; row++) {
                double value = difference(scratch.panel, lines + line * Scratch.LINE_ROWS, subtracted, row);
                word = shiftIn(word, width * scales[ORIGIN + row] - Math.abs(value));
            }
            scratch.words[ORIGIN + output + line] = word;
        }
    }

    private static double difference(double[] panel, int line, int subtracted, int row) {
        return subtracted == BandLines.NONE ? panel[line + row] : panel[line + row] - panel[subtracted + row];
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
                words[at] = shiftIn(words[at], fma(state.band[row], averages.sizes[at], sum));
            }
        }
    }

    @Override
    public void smoothInto(RecursiveAverages averages, int at, int bar, FilterState state, double[] panel, int line) {
        smoothOne(averages, at, bar, state, panel, line);
        smoothOne(averages, at + 1, bar, state, panel, line + Scratch.LINE_ROWS);
    }

    private static void smoothOne(
            RecursiveAverages averages, int at, int bar, FilterState state, double[] panel, int line) {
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
            panel[line + row] = fma(sum, state.overBand[bar + row], averages.ownSizes[at]);
        }
    }

    @Override
    public void store(long[] words, int[] outputs, Signals signals, int[] rows, int word) {
        for (int strategy = 0; strategy < outputs.length; strategy++) {
            signals.bits[signals.index(rows[strategy], word)] = words[ORIGIN + outputs[strategy]];
        }
    }

    /** The excess return at a row of the tile, for the strategy whose word for that tile is at {@code at}. */
    private static double excess(long[] bits, int at, Payoffs payoffs, int tile, int row) {
        int bar = row - payoffs.shift;
        long buy = -((bits[at + (bar >> 6)] >>> bar) & 1);
        long before = -((bits[at + ((bar - 1) >> 6)] >>> (bar - 1)) & 1);
        return payoffs.excess(buy, before, tile + 2 * row, 1);
    }

    private static double square(double excess, Score score) {
        return excess > score.cap ? 0 : excess * excess;
    }

    @Override
    public void accumulate(
            Signals signals, Payoffs payoffs, Score score, int word, int cut, @Nullable WordSums tails, WordSums sums) {
        for (int strategy = 0; strategy < signals.strategies(); strategy++) {
            int at = signals.index(strategy, word);
            int sumAt = sums.index(strategy, word);
            double s1 = 0;
            double s2 = 0;
            for (int row = ROWS - 1; row >= 0; row--) {
                if (tails != null && row == cut - 1) {
                    tails.s1[sumAt] = s1;
                    tails.s2[sumAt] = s2;
                }
                double x = excess(signals.bits, at, payoffs, Payoffs.index(word), row);
                s1 += x;
                s2 += square(x, score);
            }
            sums.s1[sumAt] = s1;
            sums.s2[sumAt] = s2;
        }
    }

    @Override
    public long differences(Signals signals, int strategy, int word, int length, long[] spare) {
        long marks = 0;
        for (int at = word + length - 1; at >= word; at--) {
            long now = signals.word(strategy, at) ^ signals.word(strategy - 1, at);
            long before = signals.word(strategy, at - 1) ^ signals.word(strategy - 1, at - 1);
            marks = marks << 1 | ((now | before >>> 63) == 0 ? 0 : 1);
        }
        return marks;
    }

    @Override
    public void sumWords(Totals totals, int from, int to, Payoffs payoffs, int word) {
        for (int at = from; at < to; at++) {
            double s1 = 0;
            double s2 = 0;
            for (int row = ROWS - 1; row >= 0; row--) {
                double x = payoffs.excess(
                        -(totals.words[at] >>> row & 1),
                        -(totals.earlier[at] >>> row & 1),
                        Payoffs.index(word) + 2 * row,
                        1);
                s1 += x;
                s2 += x * x;
            }
            totals.s1[at] = s1;
            totals.s2[at] = s2;
        }
    }

    @Override
    public void select(Selection selection, int word, int from, int to, Scratch scratch) {
        Signals signals = selection.signals();
        Payoffs payoffs = selection.payoffs();
        Payoffs leaving = selection.leaving();
        Score score = selection.score();
        WordSums base = selection.base();
        double[] suffix = scratch.suffix;
        Arrays.fill(suffix, ORIGIN + 2 * from, ORIGIN + 2 * to, 0);
        for (int strategy = 0; strategy < signals.strategies(); strategy++) {
            int at = signals.index(strategy, word);
            double s1 = 0;
            double s2 = 0;
            for (int row = to - 1; leaving != null && row >= from; row--) {
                double x = excess(signals.bits, at, leaving, Payoffs.index(word), row);
                s1 += x;
                s2 += square(x, score);
                suffix[ORIGIN + 2 * row] = s1;
                suffix[ORIGIN + 2 * row + 1] = s2;
            }
            s1 = base.s1[base.index(strategy, word)];
            s2 = base.s2[base.index(strategy, word)];
            for (int row = from; row < to; row++) {
                challenge(
                        selection,
                        strategy,
                        s1 + suffix[ORIGIN + 2 * row],
                        s2 + suffix[ORIGIN + 2 * row + 1],
                        scratch.leader,
                        ORIGIN + 3 * row);
                double x = excess(signals.bits, at, payoffs, Payoffs.index(word), row);
                s1 += x;
                s2 += square(x, score);
            }
        }
    }

    private static void challenge(Selection selection, int strategy, double sum, double risk, double[] leader, int at) {
        double gain = sum * Math.abs(sum);
        if (selection.score() == Score.SORTINO && risk == Score.FLOOR && gain > 0) {
            gain = 1;
        } else if (selection.constantLoss() != 0 && risk * selection.constantLoss() > gain) {
            gain = 0;
        }
        if (gain * leader[at + 1] > leader[at] * risk) {
            leader[at] = gain;
            leader[at + 1] = risk;
            leader[at + 2] = strategy;
        }
    }

    @Override
    public void collect(Scratch scratch, Choices choices, int word) {
        long marks = 0;
        for (int row = 0, at = Choices.index(word); row < ROWS; row++, at++) {
            choices.rows[at] = scratch.leader[ORIGIN + 3 * row + 2];
            marks |= row == 0 || choices.rows[at] != choices.rows[at - 1] ? 1L << row : 0;
        }
        choices.changes[word] = marks;
    }

    @Override
    public void sumPath(
            long[] bits,
            int at,
            long[] before,
            int beforeAt,
            Payoffs payoffs,
            Payoffs riskFree,
            int word,
            PathSums sums,
            int slot) {
        ScalarPaths.sum(bits[at], before[beforeAt], payoffs, riskFree, word, 1, ROWS, sums, slot);
    }

    @Override
    public void repeat(long[] source, int at, long[] target) {
        System.arraycopy(source, at, target, ORIGIN, 2 * ROWS);
    }

    @Override
    public void pool(
            DatedSums.Word bars,
            long rows,
            int at,
            int stride,
            long reference,
            long lateReference,
            long[] block,
            int lane) {
        for (int member = 0; member < 2; member++) {
            long word = bars.signals[at + member];
            long late = word << 1 | bars.signals[at + member - stride] >>> 63;
            for (long left = rows; left != 0; left &= left - 1) {
                int row = Long.numberOfTrailingZeros(left);
                block[bars.cells[row] + lane + member] +=
                        bars.pays(row, word, late) - bars.pays(row, reference, lateReference);
            }
        }
    }

    @Override
    public void multiply(double[] a, int aAt, double[] b, int bAt, int depth, double[] c, int cAt, int stride) {
        for (int row = 0; row < MatrixProduct.ROWS; row++) {
            int at = cAt + row * stride;
            double c0 = c[at];
            double c1 = c[at + 1];
            double c2 = c[at + 2];
            for (int step = 0; step < depth; step++) {
                double factor = a[aAt + MatrixProduct.ROWS * step + row];
                c0 = fma(factor, b[bAt + 3 * step], c0);
                c1 = fma(factor, b[bAt + 3 * step + 1], c1);
                c2 = fma(factor, b[bAt + 3 * step + 2], c2);
            }
            c[at] = c0;
            c[at + 1] = c1;
            c[at + 2] = c2;
        }
    }

    @Override
    public long multiplyAdds(int rounds, double[] sink) {
        double x = sink[0];
        double c0 = 0, c1 = x, c2 = 2 * x, c3 = 3 * x, c4 = 4 * x, c5 = 5 * x, c6 = 6 * x, c7 = 7 * x;
        for (int round = 0; round < rounds; round++) {
            c0 = fma(x, x, c0);
            c1 = fma(x, x, c1);
            c2 = fma(x, x, c2);
            c3 = fma(x, x, c3);
            c4 = fma(x, x, c4);
            c5 = fma(x, x, c5);
            c6 = fma(x, x, c6);
            c7 = fma(x, x, c7);
        }
        sink[1] = c0 + c1 + c2 + c3 + c4 + c5 + c6 + c7;
        return 8L * rounds;
    }
}
