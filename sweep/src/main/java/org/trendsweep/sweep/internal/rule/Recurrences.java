package org.trendsweep.sweep.internal.rule;

import java.util.Optional;
import org.trendsweep.kernel.internal.Indicators;
import org.trendsweep.kernel.internal.Recurrence;

/** Derives a recurrence's scales by running it on simple inputs. */
final class Recurrences {
    private Recurrences() {}

    static Optional<Indicators> of(
            boolean changes, double decay, double carry, int pivot, int[] lookbacks, int offset) {
        int last = lookbacks[lookbacks.length - 1] + offset;
        // No weight is negative, so their absolute sum is the response to a price that rises by one a bar.
        double[] ramp = response(decay, carry, last, changes);
        // An average over j lags has j + 1 price weights, whose sum is the response to as many ones.
        double[] total = response(decay, carry, last + 1, true);
        double[] size = new double[last + 1];
        double[] share = new double[last + 1];
        int[] steps = new int[lookbacks.length];
        for (int row = 0; row < steps.length; row++) {
            int step = lookbacks[row] + offset;
            steps[row] = step;
            share[step] = pivot == 0 ? 0 : total[step + 1] / total[pivot + 1];
            size[step] = ramp[step] - share[step] * ramp[pivot];
            // Overflow, or two averages so alike that their difference would be mostly rounding.
            if (!(total[step + 1] < 1e100 && size[step] > 1e-3 * ramp[step])) {
                return Optional.empty();
            }
        }
        return Optional.of(new Recurrence(changes, decay, carry, pivot, steps, size, share));
    }

    private static double[] response(double decay, double carry, int steps, boolean constant) {
        double[] v = new double[steps + 1];
        double u = 0;
        for (int step = 1; step <= steps; step++) {
            u = decay * u + (constant ? 1 : step);
            v[step] = carry * v[step - 1] + u;
        }
        return v;
    }
}
