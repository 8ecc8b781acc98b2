package org.trendsweep.batch.internal.pass;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.JobListener;
import org.trendsweep.batch.internal.backtest.Backtest;
import org.trendsweep.batch.internal.backtest.Comparison;
import org.trendsweep.batch.internal.backtest.Contribution;
import org.trendsweep.batch.internal.backtest.Scope;
import org.trendsweep.batch.internal.backtest.Variant;
import org.trendsweep.batch.internal.backtest.VariantResult;
import org.trendsweep.batch.internal.backtest.Variants;
import org.trendsweep.batch.internal.portfolio.PartialPortfolio;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.batch.internal.study.PanelSurvey;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.internal.rank.Ranking;
import org.trendsweep.sweep.internal.support.Heap;
import org.trendsweep.sweep.internal.support.Mentions;

/** Runs the passes that only a backtest has: its own portfolio first, and then the contributions to that and the variants of it. */
final class BacktestPasses {
    /** A variant's sums by date take this many bytes for each date: as they are added, and again as they are handed over. */
    private static final int BYTES_PER_DATE = 160;

    private final JobSpec spec;
    private final PanelSurvey survey;
    private final PanelHost host;
    private final VariantRun base;

    BacktestPasses(JobSpec spec, PanelSurvey survey, PanelHost host, @Nullable Ranking ranking) {
        this.spec = spec;
        this.survey = survey;
        this.host = host;
        base = new VariantRun(Variant.base(spec.study()), ranking);
    }

    /** Empty if the portfolio has no bars. The job is then refused after the study pass, which finds the reason. */
    Optional<Backtest> run() {
        VariantsPass.Sums sums = host.again(JobListener.Phase.VARYING, new VariantsPass(List.of(base), survey));
        return sums.portfolios().get(0).path(spec.study(), survey.calendar()).map(path -> explain(path, sums));
    }

    private Backtest explain(ReturnPath path, VariantsPass.Sums sums) {
        // First, since an outside series on other dates is refused.
        List<Comparison> comparisons = spec.presentation().versus().stream()
                .flatMap(other -> Comparison.of(path, other).stream())
                .toList();
        List<Contribution> contributions = host.again(
                        JobListener.Phase.VARYING,
                        new ContributionsPass(
                                base, survey, requireNonNull(path.capital()).get()))
                .all();
        Variants variants = new Variants(spec.study(), path, sums.firstScored(), List.copyOf(sums.groups()));
        List<VariantResult> results = new ArrayList<>(List.of(VariantResult.of(base.variant(), path, path)));
        List<Variant> all = variants.all();
        long bytes = survey.calendar().size() * (long) (BYTES_PER_DATE + VariantRun.BYTES_PER_ROW)
                + (base.ranking() == null ? 0 : base.ranking().bytes());
        int atOnce = (int) Math.max(1, Math.min(all.size(), Heap.share(16) / bytes));
        for (int first = 0; first < all.size(); first += atOnce) {
            results.addAll(vary(all.subList(first, Math.min(all.size(), first + atOnce)), path, variants));
        }
        return new Backtest(
                contributions,
                results,
                variants.omitted().stream()
                        .map(reason -> Mentions.spell(reason, spec.names()))
                        .toList(),
                comparisons);
    }

    private List<VariantResult> vary(List<Variant> some, ReturnPath basePath, Variants variants) {
        List<VariantRun> runs = new ArrayList<>();
        for (Variant variant : some) {
            try {
                runs.add(new VariantRun(variant, ranking(variant)));
            } catch (BadInputException e) {
                variants.omit(variant.test(), variant.value(), Mentions.marked(e));
            }
        }
        List<PartialPortfolio> sums = runs.isEmpty()
                ? List.of()
                : host.again(JobListener.Phase.VARYING, new VariantsPass(runs, survey))
                        .portfolios();
        List<VariantResult> results = new ArrayList<>();
        for (int at = 0; at < runs.size(); at++) {
            Variant variant = runs.get(at).variant();
            // A slower variant that loses most of the history would be a test of other years, not of its change.
            int least = variant.scope().equals(Scope.ALL) ? (basePath.bars() + 1) / 2 : 2;
            sums.get(at)
                    .path(variant.study(), survey.calendar())
                    .filter(path -> path.bars() >= least)
                    .ifPresentOrElse(
                            path -> results.add(VariantResult.of(variant, path, basePath)),
                            () -> variants.omit(variant.test(), variant.value(), "too little history is left"));
        }
        return results;
    }

    private @Nullable Ranking ranking(Variant variant) {
        if (base.ranking() == null || variant.test() == Variant.Test.COST) {
            return base.ranking();
        }
        RankingPass pass = RankingPass.of(spec.with(variant.study()), survey, host.assetNames(), variant.scope());
        Ranking ranking = host.rank(pass);
        try {
            pass.requireAssets(ranking);
        } catch (BadInputException e) {
            // Its advice is for a whole study, and would mislead here.
            throw new BadInputException("too few assets to rank");
        }
        return ranking;
    }
}
