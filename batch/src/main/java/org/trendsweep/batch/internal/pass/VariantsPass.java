package org.trendsweep.batch.internal.pass;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.trendsweep.batch.internal.backtest.Variant;
import org.trendsweep.batch.internal.portfolio.PartialPortfolio;
import org.trendsweep.batch.internal.portfolio.PortfolioCalendar;
import org.trendsweep.batch.internal.portfolio.PortfolioPaths;
import org.trendsweep.batch.internal.study.PanelSurvey;
import org.trendsweep.io.Asset;
import org.trendsweep.sweep.Engine;

/** The pass that sums the portfolio of each of some variants of a backtest. */
record VariantsPass(List<VariantRun> runs, PanelSurvey survey) implements MergingPass<VariantsPass.Sums> {
    private static final int ASSETS_A_THREAD = 8;

    /**
     * The sums over some of the assets.
     *
     * @param portfolios one for each variant
     * @param groups those that have an asset in the first variant
     * @param firstScored the time of the first bar that an asset scores in it
     */
    record Sums(List<PartialPortfolio> portfolios, NavigableSet<String> groups, long firstScored)
            implements Serializable {}

    @Override
    public Running<?, Sums> start(Engine engine) {
        PortfolioCalendar calendar = survey.calendar();
        List<PortfolioPaths> portfolios = runs.stream()
                .map(run -> PortfolioPaths.ofWhole(run.variant().study(), calendar))
                .toList();
        return new Running<List<Optional<PortfolioPaths.Member>>, Sums>() {
            private final NavigableSet<String> groups = new TreeSet<>();
            private long firstScored = Long.MAX_VALUE;

            @Override
            public BatchLimit limit() {
                return new BatchLimit(
                        ASSETS_A_THREAD * engine.threads(), (long) VariantRun.BYTES_PER_ROW * runs.size(), 0);
            }

            @Override
            public List<Optional<PortfolioPaths.Member>> prepare(Asset asset) {
                List<Optional<PortfolioPaths.Member>> members = new ArrayList<>();
                // Leaving out a group changes nothing for the other assets unless they are ranked, so those variants
                // share a result.
                Optional<PortfolioPaths.Member> shared = Optional.empty();
                for (VariantRun run : runs) {
                    Variant variant = run.variant();
                    boolean shares = variant.test() == Variant.Test.WITHOUT
                            && run.ranking() == null
                            && variant.scope()
                                    .of(asset, variant.study().assetInfo())
                                    .isPresent();
                    Optional<PortfolioPaths.Member> member = shares && shared.isPresent()
                            ? shared
                            : run.on(asset, calendar, engine).map(portfolios.get(members.size())::member);
                    shared = shares ? member : shared;
                    members.add(member);
                }
                return members;
            }

            @Override
            public List<Runnable> steps(List<List<Optional<PortfolioPaths.Member>>> batch) {
                List<Runnable> steps =
                        new ArrayList<>(List.of(() -> members(batch, 0).forEach(this::note)));
                for (int run = 0; run < runs.size(); run++) {
                    steps.addAll(portfolios.get(run).steps(members(batch, run)));
                }
                return steps;
            }

            private void note(PortfolioPaths.Member member) {
                runs.get(0).variant().study().assetInfo().group(member.name()).ifPresent(groups::add);
                firstScored =
                        Math.min(firstScored, requireNonNull(member.paths()[0]).time(0));
            }

            @Override
            public Sums total() {
                return new Sums(portfolios.stream().map(sums -> sums.sums(0, 0)).toList(), groups, firstScored);
            }
        };
    }

    private static List<PortfolioPaths.Member> members(List<List<Optional<PortfolioPaths.Member>>> batch, int run) {
        return batch.stream().flatMap(asset -> asset.get(run).stream()).toList();
    }

    @Override
    public Sums merge(Sums first, Sums second) {
        for (int run = 0; run < runs.size(); run++) {
            first.portfolios.get(run).add(second.portfolios.get(run));
        }
        first.groups.addAll(second.groups);
        return new Sums(first.portfolios, first.groups, Math.min(first.firstScored, second.firstScored));
    }
}
