package org.trendsweep.sweep;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.Serializable;

/**
 * How the data-snooping tests run.
 *
 * @param resamples the number of bootstrap resamples
 * @param seed fixes the resamples; an asset's depend on nothing else but its length and the block length
 * @param blockLength the stationary bootstrap's mean block length, or 0 to estimate it
 * @param equalRisk true to scale each strategy to buy-and-hold's volatility, false to compare plain mean returns
 * @param level the familywise error rate of the StepM list
 */
public record SnoopOptions(int resamples, long seed, double blockLength, boolean equalRisk, double level)
        implements Serializable {
    /** 1,000 resamples, seed 1, an estimated block length, equal risk and 5%. */
    public static final SnoopOptions DEFAULT = new SnoopOptions(1000, 1, 0, true, 0.05);

    /** Checks the values. */
    public SnoopOptions {
        if (resamples < 20 || resamples > 1_000_000) {
            throw new BadInputException(mention("resamples") + " must be from 20 to 1000000, not " + resamples);
        }
        if (!(blockLength == 0 || (blockLength >= 1 && blockLength < 1e9))) {
            throw new BadInputException(mention("blockLength") + " must be at least 1, not " + blockLength);
        }
        if (!(level > 0 && level < 1)) {
            throw new BadInputException(mention("level") + " must be between 0 and 1, not " + level);
        }
    }
}
