package org.trendsweep.bench.workload;

import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.Series;

/**
 * One core's speed in billions of floating-point operations a second.
 *
 * @param multiplyAdds of multiply-adds from registers, which is the most that it can do
 * @param longLookbacks of the dense product at lookbacks 1 to 250
 * @param shortLookbacks of the dense product at lookbacks 1 to 24
 */
public record Peak(double multiplyAdds, double longLookbacks, double shortLookbacks) {
    /** Measures all three, and checks the products. */
    public static Peak measure(KernelMode kernel) {
        Series series = Workload.randomWalks(1).get(0);
        ProductJob paper = new ProductJob(kernel, "paper", "1-24", series);
        ProductJob longer = new ProductJob(kernel, "p-sma", "1-250", series);
        Peak peak = new Peak(
                ProductJob.rate(paper::peak) * paper.peak() / 1e9,
                ProductJob.rate(longer::dense) * longer.usefulOperations() / 1e9,
                ProductJob.rate(paper::dense) * paper.usefulOperations() / 1e9);
        paper.check();
        longer.check();
        return peak;
    }
}
