package org.trendsweep.batch.internal.pass;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trendsweep.batch.JobKind;
import org.trendsweep.batch.internal.portfolio.PartialPortfolio;
import org.trendsweep.batch.internal.portfolio.PortfolioPaths;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.batch.internal.study.SettledJob;
import org.trendsweep.batch.internal.table.CsvRows;
import org.trendsweep.batch.internal.table.OutputTable;
import org.trendsweep.io.Asset;
import org.trendsweep.io.internal.series.AssetSource;
import org.trendsweep.io.internal.series.SeriesAssets;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.kernel.internal.rank.AssetSlice;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Select;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.bench.RandomWalks;
import org.trendsweep.sweep.internal.rank.Ranking;

/** A panel gives the same results whole, as on one machine, and in parts that are merged, as on a cluster. */
class PassesTest {
    private static final int ASSETS = 70;

    /** Where the parts begin and end. One is empty, and one needs several batches. */
    private static final int[] CUTS = {0, 1, 1, 9, ASSETS};

    /** The assets have their own lengths, so the parts have different dates. The first is too short to study. */
    private final AssetSource panel = new SeriesAssets(IntStream.range(0, ASSETS)
            .mapToObj(asset -> RandomWalks.one(asset, asset == 0 ? 5 : 150 + 3 * asset))
            .toList());

    /** Sends each pass and each total through serialisation, and merges the last part first. */
    private record InParts(List<List<Asset>> parts, Engine engine) implements PanelHost {
        @Override
        public <T extends Serializable> T total(MergingPass<T> pass) {
            return parts.stream()
                    .map(part -> sent(sent(pass).totalOf(part.iterator(), engine)))
                    .reduce((earlier, later) -> pass.merge(later, earlier))
                    .orElseThrow();
        }

        @Override
        public Ranking rank(RankingPass pass) {
            Ranking ranking = new Ranking(pass.ranker());
            parts.stream()
                    .flatMap(part -> part.stream().map(sent(pass)::slices))
                    .flatMap(List::stream)
                    .map(PassesTest::sent)
                    .collect(Collectors.groupingBy(AssetSlice::block))
                    .forEach((block, slices) -> ranking.add(sent(pass.ranker().rank(block, slices, engine))));
            return ranking;
        }

        @Override
        public List<String> assetNames() {
            return parts.stream().flatMap(List::stream).map(Asset::name).toList();
        }
    }

    private record Whole(AssetSource panel, BatchLoop loop) implements PanelHost {
        @Override
        public <T extends Serializable> T total(MergingPass<T> pass) {
            return loop.total(pass, panel::asset);
        }

        /** With room for few slices, so that most go through the temporary file. */
        @Override
        public Ranking rank(RankingPass pass) {
            Ranking ranking = new Ranking(pass.ranker());
            try (LocalRanking local = new LocalRanking(pass, 0, loop.engine(), 20_000)) {
                loop.run(local, panel::asset, 0, done -> {});
                local.rank(ranking, done -> {});
            }
            return ranking;
        }

        @Override
        public List<String> assetNames() {
            return IntStream.range(0, panel.size())
                    .mapToObj(asset -> panel.asset(asset).name())
                    .toList();
        }
    }

    /** Keeps every row, in the order of the assets. */
    private static final class Lines implements StudyPass.Output<CsvRows> {
        final List<String> all = new ArrayList<>();

        @Override
        public CsvRows newRows(OutputTable table) {
            return new CsvRows(false);
        }

        @Override
        public List<Runnable> steps(List<StudyPass.Studied<CsvRows>> batch) {
            return List.of(() -> batch.forEach(asset ->
                    asset.rows().values().forEach(rows -> rows.drain().lines().forEach(all::add))));
        }
    }

    @SuppressWarnings("unchecked")
    private static <T extends Serializable> T sent(T value) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                out.writeObject(value);
            }
            return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }

    @ParameterizedTest
    @CsvSource({"ASSET,", "PORTFOLIO,", "AVERAGE,", "PORTFOLIO,5", "AVERAGE,10%"})
    void mergedPartsGiveTheResultsOfTheWhole(Select select, String holdTop) throws IOException {
        Study.Builder builder = Study.builder()
                .rules("mom,p-ewma")
                .lookbacks("1-8")
                .select(select)
                .portfolio(true);
        Study study = (holdTop == null ? builder : builder.holdTop(holdTop)).build();
        JobSpec spec = new JobSpec(JobKind.RUN, study);
        List<List<Asset>> parts = IntStream.range(1, CUTS.length)
                .mapToObj(part -> IntStream.range(CUTS[part - 1], CUTS[part])
                        .mapToObj(panel::asset)
                        .toList())
                .toList();
        try (Engine two = Engine.create(2, KernelMode.SCALAR);
                Engine one = Engine.create(1, KernelMode.SCALAR)) {
            BatchLoop loop = new BatchLoop(ASSETS, panel::rows, two, two);
            SettledJob whole =
                    PanelStudy.survey(spec, true, new Whole(panel, loop)).settle(two);
            SettledJob merged =
                    sent(PanelStudy.survey(spec, true, new InParts(parts, one)).settle(one));

            assertThat(merged.survey().calendar().dates())
                    .isEqualTo(whole.survey().calendar().dates());
            assertThat(merged.spec().study().windows())
                    .isEqualTo(whole.spec().study().windows());
            assertThat(requireNonNull(merged.portfolioGrid()).sharpe())
                    .isEqualTo(requireNonNull(whole.portfolioGrid()).sharpe());

            Lines wholeRows = new Lines();
            PortfolioPaths portfolio = requireNonNull(whole.newPortfolio(null));
            loop.run(new StudyPass<>(whole, portfolio, wholeRows, two), panel::asset, 0, done -> {});
            Lines partRows = new Lines();
            List<PortfolioPaths> shares = new ArrayList<>();
            for (List<Asset> part : parts) {
                PortfolioPaths share = requireNonNull(merged.newPortfolio(null));
                StudyPass<CsvRows> pass = new StudyPass<>(merged, share, partRows, one);
                part.forEach(asset -> pass.add(List.of(pass.prepare(asset)), one));
                shares.add(share);
            }

            assertThat(partRows.all).hasSizeGreaterThan(ASSETS * 16).isEqualTo(wholeRows.all);
            List<ReturnPath> paths = portfolio.paths(0, two);
            assertThat(paths).hasSize(whole.spec().pathCount());
            for (int path = 0; path < paths.size(); path++) {
                assertThat(mergedPath(shares, path, merged).excess().get())
                        .containsExactly(paths.get(path).excess().get(), within(1e-15));
            }
        }
    }

    private static ReturnPath mergedPath(List<PortfolioPaths> shares, int path, SettledJob job) {
        return shares.stream()
                .map(share -> sent(share.sums(0, path)))
                .reduce(PartialPortfolio::add)
                .flatMap(sums -> sums.path(job.spec().study(), job.survey().calendar()))
                .orElseThrow();
    }
}
