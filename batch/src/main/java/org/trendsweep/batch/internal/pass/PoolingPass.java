package org.trendsweep.batch.internal.pass;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.portfolio.PortfolioCalendar;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.batch.internal.study.PanelSurvey;
import org.trendsweep.io.Asset;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.internal.model.Ranks;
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

    /** An asset whose ranks, if it has any, are found with those of its batch. */
    private record Prepared(Series series, Membership membership, Ranking.@Nullable Placed placed) {}

    /** The pass for all strategies at once. */
    public PoolingPass(JobSpec spec, PanelSurvey survey, @Nullable Ranking ranking) {
        this(spec, survey, ranking, 0, spec.study().strategies().size());
    }

    @Override
    public Running<?, FixedPointSums> start(Engine engine) {
        PortfolioCalendar calendar = survey.calendar();
        FixedPointSums sums = new FixedPointSums(first, strategies, calendar.size(), survey.assets());
        AssetPooler pool = new AssetPooler(spec.study(), sums, engine);
        return new Running<Optional<Prepared>, FixedPointSums>() {
            @Override
            public BatchLimit limit() {
                return new BatchLimit(
                        pool.batchSize(), BYTES_PER_ROW + (ranking == null ? 0 : ranking.bytesPerBar()), 0);
            }

            /** Empty for an asset that the study will skip. */
            @Override
            public Optional<Prepared> prepare(Asset asset) {
                return asset.series()
                        .filter(spec::isLongEnough)
                        .flatMap(series -> prepared(series, calendar.membership(series)));
            }

            /** One step, since the pool shares out its own work. */
            @Override
            public List<Runnable> steps(List<Optional<Prepared>> batch) {
                return List.of(() -> pool.add(
                        members(batch.stream().flatMap(Optional::stream).toList(), engine)));
            }

            @Override
            public FixedPointSums total() {
                return sums;
            }
        };
    }

    private Optional<Prepared> prepared(Series series, Membership membership) {
        try {
            return Optional.of(new Prepared(
                    series, membership, ranking == null ? null : ranking.place(series, membership.slots())));
        } catch (BadInputException e) {
            // The study of the asset itself fails in the same way, and reports why.
            return Optional.empty();
        }
    }

    private List<AssetPooler.Member> members(List<Prepared> batch, Engine engine) {
        List<Ranks> ranks = ranking == null
                ? List.of()
                : ranking.of(
                        batch.stream()
                                .map(asset -> requireNonNull(asset.placed))
                                .toList(),
                        engine);
        return IntStream.range(0, batch.size())
                .mapToObj(at -> new AssetPooler.Member(
                        batch.get(at).series, batch.get(at).membership, ranking == null ? null : ranks.get(at)))
                .toList();
    }

    @Override
    public FixedPointSums merge(FixedPointSums first, FixedPointSums second) {
        return first.add(second);
    }
}
