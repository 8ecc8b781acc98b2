package org.trendsweep.batch.internal.pass;

import java.util.List;
import java.util.Optional;
import org.trendsweep.batch.internal.portfolio.PortfolioCalendar;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.batch.internal.study.PanelSurvey;
import org.trendsweep.io.Asset;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.internal.portfolio.StrategyPool;
import org.trendsweep.sweep.internal.portfolio.StrategySums;

/** The second pass, for a study that asks for each strategy's portfolio: it sums every strategy's returns by date. */
public record PoolingPass(JobSpec spec, PanelSurvey survey) implements MergingPass<StrategySums> {
    /** A series, and its bars' places in the calendar. The pool limits the memory of the signals itself. */
    private static final int BYTES_PER_ROW = 36;

    @Override
    public Running<?, StrategySums> start(Engine engine) {
        PortfolioCalendar calendar = survey.calendar();
        StrategySums sums = new StrategySums(spec.study(), calendar.size(), survey.assets());
        StrategyPool pool = new StrategyPool(spec.study(), sums, engine);
        return new Running<Optional<StrategyPool.Member>, StrategySums>() {
            @Override
            public BatchLimit limit() {
                return new BatchLimit(pool.batchSize(), BYTES_PER_ROW, 0);
            }

            /** Empty for an asset that the study will skip. */
            @Override
            public Optional<StrategyPool.Member> prepare(Asset asset) {
                return asset.series()
                        .filter(spec::isLongEnough)
                        .map(series -> new StrategyPool.Member(series, calendar.membership(series)));
            }

            /** One step, since the pool shares out its own work. */
            @Override
            public List<Runnable> steps(List<Optional<StrategyPool.Member>> batch) {
                return List.of(() -> pool.add(batch.size(), batch::get));
            }

            @Override
            public StrategySums total() {
                return sums;
            }
        };
    }

    @Override
    public StrategySums merge(StrategySums first, StrategySums second) {
        return first.add(second);
    }
}
