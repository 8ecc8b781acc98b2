package org.trendsweep.batch.internal.study;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.text.Figures;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Warning;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.sweep.internal.snoop.Snoop;

/** Warnings about what came of one asset. */
final class OutcomeChecks {
    private OutcomeChecks() {}

    /** The checks of the sizes are null if positions are neither sized nor scaled. */
    static List<Warning> of(AssetOutcome outcome, JobSpec spec, @Nullable SizeChecks sizes) {
        if (!outcome.problem().isEmpty()) {
            return List.of();
        }
        Warnings warnings = new Warnings();
        if (outcome.paths().size() < spec.pathCount()) {
            warnings.warn(
                    Concern.SHORT_LIVED,
                    "it has under 2 bars after the portfolio's first choice"
                            + (outcome.paths().isEmpty() ? "" : " in some windows")
                            + ", so it counts toward the choices there but has no rows of its own");
        }
        if (spec.snoopsAssets() && outcome.snoop() == null) {
            warnings.warn(
                    Concern.SHORT_LIVED,
                    "it is studied, but snooping tests of its own need " + Snoop.MIN_BARS + " scored bars");
        }
        if (sizes != null) {
            sizes.warn(warnings);
        }
        CalendarChecks.ofAsset(spec, outcome.asset().require(), warnings);
        double worst = outcome.paths().stream()
                .mapToDouble(path -> path.performance().min())
                .min()
                .orElse(0);
        if (sizes != null && worst <= -1) {
            warnings.warn(
                    Concern.LEVERAGE,
                    "a sized position lost " + Figures.percent(-worst, 0)
                            + " in one bar, which is all its capital; lower "
                            + (spec.study().targetVol().isEmpty()
                                    ? mention("cap")
                                    : mention("targetVol") + ", or limit the size with " + mention("maxLeverage")));
        }
        return Warnings.behind(warnings.spell(spec.names()));
    }
}
