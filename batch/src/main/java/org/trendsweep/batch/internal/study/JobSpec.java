package org.trendsweep.batch.internal.study;

import java.io.Serializable;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.JobKind;
import org.trendsweep.io.Asset;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.sweep.AssetResult;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.OptionNames;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.SnoopOptions;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.Sample;
import org.trendsweep.sweep.internal.Times;

/**
 * What to compute for each asset.
 *
 * @param snoop null for no snooping tests
 * @param top how many strategies of each asset the grid keeps, or 0 for all
 * @param paths whether every out-of-sample bar is written
 * @param names spells the options in messages
 */
public record JobSpec(
        JobKind kind, Study study, @Nullable SnoopOptions snoop, int top, boolean paths, OptionNames names)
        implements Serializable {
    public boolean walks() {
        return kind == JobKind.RUN;
    }

    /** The kind, as {@code run.json} names it. */
    public String command() {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    /** The options for reading this job's input, which must know where scoring starts. */
    public InputOptions reading(InputOptions given) {
        return study.from() == Long.MIN_VALUE
                ? given
                : given.with(InputOption.FROM, Times.date(study.from()).toString());
    }

    JobSpec with(Study other) {
        return new JobSpec(kind, other, snoop, top, paths, names);
    }

    int scoredBars(Series series) {
        return Sample.scoredBars(study, series);
    }

    /** The out-of-sample paths of one asset: one for each rule and window. */
    public int pathCount() {
        return walks() ? study.ruleNames().size() * study.windows().size() : 0;
    }

    /** Studies one asset. One that is invalid or too short is skipped, with the reason. */
    public AssetOutcome perform(Asset asset, Engine engine) {
        try {
            Series series = asset.require();
            AssetResult result = switch (kind) {
                case RUN -> engine.run(study, series);
                case GRID -> engine.grid(study, series);
                case SNOOP -> null;
            };
            return new AssetOutcome(asset, "", result, snoop == null ? null : engine.snoop(study, series, snoop));
        } catch (BadInputException e) {
            return new AssetOutcome(asset, e.message(names), null, null);
        }
    }
}
