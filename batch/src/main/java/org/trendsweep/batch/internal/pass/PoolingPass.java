package org.trendsweep.batch.internal.pass;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.portfolio.PortfolioCalendar;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.batch.internal.study.PanelSurvey;
import org.trendsweep.io.Asset;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.internal.portfolio.AssetPooler;
import org.trendsweep.sweep.internal.portfolio.FixedPointSums;
import org.trendsweep.sweep.internal.portfolio.Membership;
import org.trendsweep.sweep.internal.rank.Ranking;

/** The pass for a study that asks for each strategy's portfolio: it sums by date the returns of so many strategies, from the place {@code first} on. The ranking is null unless the study has one. */
public record PoolingPass(
        JobSpec spec, PanelSurvey survey, @Nullable Ranking ranking, int first, int strategies)
        implements MergingPass<FixedPointSums> {
    /** A series, and its bars' places in the calendar. The pool limits the memory of the signals itself. */
    private static final int BYTES_PER_ROW = 36;

    /** The pass for all strategies at once. */
    public PoolingPass(JobSpec spec, PanelSurvey survey, @Nullable Ranking ranking) {
        this(spec, survey, ranking, 0, spec.study().strategies().size());
    }

    @Override
    public Running<?, FixedPointSums> start(Engine engine) {
        PortfolioCalendar calendar = survey.calendar();
        FixedPointSums sums = new FixedPointSums(first, strategies, calendar.size(), survey.assets());
        AssetPooler pool = new AssetPooler(spec.study(), sums, engine);
        return new Running<Optional<AssetPooler.Member>, FixedPointSums>() {
            @Override
            public BatchLimit limit() {
                return new BatchLimit(
                        pool.batchSize(), BYTES_PER_ROW + (ranking == null ? 0 : ranking.bytesPerBar()), 0);
            }

            /** Empty for an asset that the study will skip. */
            @Override
            public Optional<AssetPooler.Member> prepare(Asset asset) {
                return asset.series()
                        .filter(spec::isLongEnough)
                        .flatMap(series -> member(series, calendar.membership(series), engine));
            }

            /** One step, since the pool shares out its own work. */
            @Override
            public List<Runnable> steps(List<Optional<AssetPooler.Member>> batch) {
                return List.of(() -> pool.add(batch.size(), batch::get));
            }

            @Override
            public FixedPointSums total() {
                return sums;
            }
        };
    }

    private Optional<AssetPooler.Member> member(Series series, Membership membership, Engine engine) {
        try {
            return Optional.of(new AssetPooler.Member(
                    series, membership, ranking == null ? null : ranking.of(series, membership.slots(), engine)));
        } catch (BadInputException e) {
            // The study of the asset itself fails in the same way, and reports why.
            return Optional.empty();
        }
    }

    @Override
    public FixedPointSums merge(FixedPointSums first, FixedPointSums second) {
        return first.add(second);
    }
}
