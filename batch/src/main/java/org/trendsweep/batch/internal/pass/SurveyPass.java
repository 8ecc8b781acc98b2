package org.trendsweep.batch.internal.pass;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.batch.internal.study.PanelSurvey;
import org.trendsweep.io.Asset;
import org.trendsweep.sweep.Engine;

/** The first pass: it collects the assets' dates, lengths and frequencies. */
public record SurveyPass(JobSpec spec) implements MergingPass<PanelSurvey> {
    private static final int ASSETS_A_THREAD = 128;

    /** On one machine, this pass also builds each asset from its rows. */
    private static final int BYTES_PER_ROW = 64;

    @Override
    public Running<?, PanelSurvey> start(Engine engine) {
        return new Running<PanelSurvey, PanelSurvey>() {
            private PanelSurvey total = PanelSurvey.EMPTY;

            /**
             * Dates that are sure to end up in the total, so that an asset need bring only the others. Threads may race to set
             * this, to no harm: any survey that they offer will do.
             */
            private volatile @Nullable PanelSurvey known;

            @Override
            public BatchLimit limit() {
                return new BatchLimit(ASSETS_A_THREAD * engine.threads(), BYTES_PER_ROW, 0);
            }

            @Override
            public PanelSurvey prepare(Asset asset) {
                PanelSurvey before = known;
                PanelSurvey additions =
                        Objects.requireNonNullElse(before, PanelSurvey.EMPTY).additions(spec, asset);
                if (before == null) {
                    known = additions;
                }
                return additions;
            }

            @Override
            public List<Runnable> steps(List<PanelSurvey> batch) {
                return List.of(() -> {
                    total = batch.stream().reduce(total, PanelSurvey::merge);
                    known = total;
                });
            }

            @Override
            public PanelSurvey total() {
                return total;
            }
        };
    }

    @Override
    public PanelSurvey merge(PanelSurvey first, PanelSurvey second) {
        return first.merge(second);
    }
}
