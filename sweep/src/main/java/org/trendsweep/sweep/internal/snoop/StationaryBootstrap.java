package org.trendsweep.sweep.internal.snoop;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/** Politis and Romano's resampling in circular blocks of geometric length. */
public record StationaryBootstrap(double blockLength, long seed) {
    /** Writes how often each bar occurs in a resample. Each has its own generator, so threads cannot change it. A count is 1 on average, and the chance that one overflows its byte is under 1e-500. */
    public void counts(int resample, byte[] counts) {
        UniformRandomProvider random =
                new SplitMix64(new SplitMix64(new SplitMix64(seed).nextLong() + resample).nextLong());
        int bars = counts.length;
        Arrays.fill(counts, (byte) 0);
        long restart = (long) (0x1p32 / blockLength);
        int bar = random.nextInt(bars);
        for (int drawn = 0; drawn < bars; drawn++) {
            counts[bar]++;
            // One draw says both whether a new block starts and where. Arithmetic picks, as a branch would be
            // mispredicted.
            long bits = random.nextLong();
            int fresh = (int) (((bits >>> 32) * bars) >>> 32);
            int next = bar + 1 == bars ? 0 : bar + 1;
            bar = next + ((fresh - next) & (int) (((bits & 0xffffffffL) - restart) >> 63));
        }
    }
}
