package org.trendsweep.batch.internal.pass;

import java.io.Serializable;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.trendsweep.batch.internal.backtest.Contribution;
import org.trendsweep.batch.internal.portfolio.Capital;
import org.trendsweep.batch.internal.portfolio.PortfolioCalendar;
import org.trendsweep.batch.internal.portfolio.PortfolioPaths;
import org.trendsweep.batch.internal.study.PanelSurvey;
import org.trendsweep.io.Asset;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Study;

/** The pass that finds what each group adds to a backtest's portfolio. An asset with no group stands under its own name. */
record ContributionsPass(VariantRun base, PanelSurvey survey, Capital capital)
        implements MergingPass<ContributionsPass.Sums> {
    private static final int ASSETS_A_THREAD = 32;

    /** By year, and then by group. */
    record Sums(NavigableMap<Integer, NavigableMap<String, Contribution>> years) implements Serializable {
        void add(Contribution part) {
            years.computeIfAbsent(part.year(), year -> new TreeMap<>()).merge(part.group(), part, Contribution::plus);
        }

        List<Contribution> all() {
            return years.values().stream()
                    .flatMap(groups -> groups.values().stream())
                    .toList();
        }
    }

    @Override
    public Running<?, Sums> start(Engine engine) {
        Study study = base.variant().study();
        PortfolioCalendar calendar = survey.calendar();
        PortfolioPaths portfolio = PortfolioPaths.ofWhole(study, calendar);
        Sums sums = new Sums(new TreeMap<>());
        return new Running<List<Contribution>, Sums>() {
            @Override
            public BatchLimit limit() {
                return new BatchLimit(ASSETS_A_THREAD * engine.threads(), VariantRun.BYTES_PER_ROW, 0);
            }

            @Override
            public List<Contribution> prepare(Asset asset) {
                String group = study.assetInfo().group(asset.name()).orElse(asset.name());
                return base.on(asset, calendar, engine)
                        .map(result -> Contribution.of(group, portfolio.member(result), capital, calendar))
                        .orElse(List.of());
            }

            @Override
            public List<Runnable> steps(List<List<Contribution>> batch) {
                return List.of(() -> batch.forEach(asset -> asset.forEach(sums::add)));
            }

            @Override
            public Sums total() {
                return sums;
            }
        };
    }

    @Override
    public Sums merge(Sums first, Sums second) {
        second.all().forEach(first::add);
        return first;
    }
}
