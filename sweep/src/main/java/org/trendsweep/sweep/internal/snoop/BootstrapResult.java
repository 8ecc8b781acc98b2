package org.trendsweep.sweep.internal.snoop;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What the bootstrap tests found, without their resamples. Strategies are given by their indices. */
record BootstrapResult(
        int best,
        double naiveP,
        double realityCheckP,
        double spaP,
        double lowerP,
        double upperP,
        List<Integer> superior,
        double blockLength) {
    static BootstrapResult of(Spa spa, double level) {
        return new BootstrapResult(
                spa.best(),
                spa.naiveP(spa.best()),
                spa.realityCheckP(),
                spa.consistentP(),
                spa.lowerP(),
                spa.upperP(),
                Arrays.stream(spa.stepM(level)).boxed().toList(),
                spa.blockLength());
    }

    /** The result where a second benchmark must be beaten too: the larger p-values, and the strategies that pass both tests. */
    BootstrapResult and(Spa other, double level) {
        Set<Integer> passing = Arrays.stream(other.stepM(level)).boxed().collect(Collectors.toSet());
        return new BootstrapResult(
                best,
                Math.max(naiveP, other.naiveP(best)),
                Math.max(realityCheckP, other.realityCheckP()),
                Math.max(spaP, other.consistentP()),
                Math.max(lowerP, other.lowerP()),
                Math.max(upperP, other.upperP()),
                superior.stream().filter(passing::contains).toList(),
                blockLength);
    }
}
