package org.trendsweep.kernel.internal;

/**
 * The same product for a weight matrix whose rows each follow from the one before, at a constant cost a row.
 *
 * <p>Step {@code j} takes a term, either {@code P[t] - P[t-j]} or the {@code j}-th latest change, and updates {@code u =
 * decay * u + term} and {@code v = carry * v + u}. Its indicator is {@code v}, less {@code share[j]} times the {@code v}
 * of the pivot step. Every bar starts afresh, so nothing drifts over time.
 */
public final class Recurrence extends Indicators {
    final boolean changes;
    final double decay;
    final double carry;
    final int pivot;

    /** For each step, the absolute sum of its weights, which scales the dead band. */
    final double[] size;

    final double[] share;
    /** A negated term is the panel's value plus the price times this. */
    final double anchor;

    /** 1 if there is a pivot, else 0. The vector kernel multiplies by this and by {@link #anchor}, and so needs no branch. */
    final double pivoted;

    private final int[] steps;

    /**
     * Defines the recurrence.
     *
     * @param pivot the step whose value later ones subtract, or 0 for none
     * @param steps each strategy's step, ascending and after the pivot
     * @param size indexed by step
     * @param share indexed by step
     */
    public Recurrence(
            boolean changes, double decay, double carry, int pivot, int[] steps, double[] size, double[] share) {
        this.changes = changes;
        this.decay = decay;
        this.carry = carry;
        this.pivot = pivot;

        anchor = changes ? 0 : -1;
        pivoted = Math.min(pivot, 1);
        this.steps = steps.clone();
        this.size = size.clone();
        this.share = share.clone();
    }

    @Override
    public int count() {
        return steps.length;
    }

    @Override
    int lags() {
        return steps[steps.length - 1];
    }

    @Override
    boolean readsChanges() {
        return changes;
    }

    @Override
    int outputs() {
        return lags() + 1;
    }

    @Override
    int output(int strategy) {
        return steps[strategy];
    }

    @Override
    void evaluate(Kernel kernel, Scratch scratch) {
        kernel.recur(this, scratch);
    }
}
