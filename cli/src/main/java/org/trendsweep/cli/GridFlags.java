package org.trendsweep.cli;

import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.JobKind;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Study;
import picocli.CommandLine.Option;

/** The options of a sweep over fixed lookbacks. */
public final class GridFlags {
    @Option(names = "--top", paramLabel = "N", description = "Keep only each asset's N highest Sharpe ratios.")
    @Nullable
    Integer top;

    @Option(names = "--stats", description = "Give every strategy in grid.csv the statistics of summary.csv.")
    boolean stats;

    /** A grid with these options. */
    public StudyOptions study(Study.Builder builder) {
        if (top != null && top < 1) {
            throw new BadInputException("--top must be at least 1, not " + top);
        }
        return new StudyOptions(JobKind.GRID, builder.stats(stats).build(), null, top == null ? 0 : top, false);
    }
}
