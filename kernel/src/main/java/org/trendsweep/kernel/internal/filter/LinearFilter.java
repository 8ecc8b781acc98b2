package org.trendsweep.kernel.internal.filter;

/** A weighted sum of past changes that a recursion gives at a constant cost, however many weights it has. */
public sealed interface LinearFilter {
    /** About the absolute sum of its weights, which sets the size of its rounding errors. */
    double gain();

    /**
     * The value of a {@code Recurrence} after some steps.
     *
     * @param changes whether step {@code j} takes the {@code j}-th latest change, and not {@code P[t] - P[t-j]}
     * @param carried whether the value is the sum of all the steps' values so far
     */
    record Finite(boolean changes, double decay, boolean carried, int steps) implements LinearFilter {
        /** The same recurrence after another number of steps. */
        public Finite after(int other) {
            return new Finite(changes, decay, carried, other);
        }

        /** The weights on changes, the latest first. */
        public double[] weights() {
            double[] weights = new double[steps];
            double power = 1;
            double carry = 0;
            double later = 0;
            for (int lag = steps - 1; lag >= 0; lag--, power *= decay) {
                carry = carried ? carry + power : power;
                later = changes ? carry : later + carry;
                weights[lag] = later;
            }
            return weights;
        }

        @Override
        public double gain() {
            double gain = 0;
            for (double weight : weights()) {
                gain += weight;
            }
            return gain;
        }

        /** The most steps that are worth taking. A decay above 1 leaves later ones under 1e-100 of the first one's weight. */
        public static int mostSteps(double decay) {
            return decay <= 1 ? Integer.MAX_VALUE / 2 : (int) Math.max(1, Math.min(1e9, 100 / Math.log10(decay)));
        }
    }

    /**
     * The recursion {@code s = decay * s + change}, from the first price on.
     *
     * @param order how many times it is applied, each time to the result of the last; at most 3
     * @param highPass the decay of a recursive average that is first taken from the changes, or {@link #ALL_PASS}
     * @param from the lag of its first weight, which is 1
     * @param to the lag before which its weights stop, or {@link #ENDLESS}; only the first order can stop
     */
    public record Exponential(double decay, int order, double highPass, int from, int to) implements LinearFilter {
        /** An average with this decay stays at zero, and takes nothing from the changes. */
        public static final double ALL_PASS = 1;

        public static final int ENDLESS = Integer.MAX_VALUE;

        public static Exponential of(double decay, int order) {
            return new Exponential(decay, order, ALL_PASS, 0, ENDLESS);
        }

        @Override
        public double gain() {
            double plain = Math.pow(1 - decay, -order);
            return order == 1 ? Math.min(plain, 2 / (1 - highPass)) : plain;
        }
    }
}
