package org.trendsweep.batch.internal.pass;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trendsweep.batch.JobListener.Phase;
import org.trendsweep.batch.internal.lags.Autocorrelations;
import org.trendsweep.batch.internal.lags.Lag;
import org.trendsweep.batch.internal.lags.LagSums;
import org.trendsweep.batch.internal.portfolio.PortfolioCalendar;
import org.trendsweep.batch.internal.study.PanelSurvey;
import org.trendsweep.io.Asset;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.model.StandardReturns;
import org.trendsweep.sweep.internal.portfolio.Membership;
import org.trendsweep.sweep.internal.support.Heap;

/** The pass that sums products of standard returns by date, for so many lags from {@code firstLag} on. */
record LagsPass(Study study, PanelSurvey survey, int firstLag, int lags) implements MergingPass<LagSums> {
    private static final int ASSETS_A_THREAD = 16;

    /** A series, its standard returns and its bars' places in the calendar. */
    private static final int BYTES_PER_ROW = 52;

    private record Prepared(StandardReturns returns, Membership membership) {}

    /** Measures all of a study's lags, in as many passes as the heap needs. Empty if every asset will be skipped, for reasons that the study pass gives. */
    static Optional<Autocorrelations> measure(Study study, PanelSurvey survey, PanelHost host) {
        survey.requireOneFrequency(mention("lags"));
        PortfolioCalendar calendar = survey.calendar();
        // A lag as long as the calendar has no date, and is refused like any longer one.
        int longest = Math.min(study.lags(), calendar.size());
        int block = (int) Math.max(1, Math.min(longest, Heap.share(8) / LagSums.BYTES / (calendar.size() + 1)));
        List<Lag> all = new ArrayList<>();
        for (int first = 1; first <= longest; first += block) {
            List<Lag> some = host.again(
                            Phase.POOLING, new LagsPass(study, survey, first, Math.min(block, longest + 1 - first)))
                    .lags();
            if (first == 1 && some.get(0).dates() == 0) {
                break;
            }
            Autocorrelations.requireDates(some, study.lags());
            all.addAll(some);
        }
        return all.stream()
                .findFirst()
                .map(lag -> new Autocorrelations(
                        all,
                        calendar.frequency(),
                        calendar.dates()[lag.firstDate()],
                        calendar.dates()[lag.lastDate()]));
    }

    @Override
    public Running<?, LagSums> start(Engine engine) {
        LagSums sums = new LagSums(firstLag, lags, survey.calendar().size());
        return new Running<Optional<Prepared>, LagSums>() {
            @Override
            public BatchLimit limit() {
                return new BatchLimit(ASSETS_A_THREAD * engine.threads(), BYTES_PER_ROW, 0);
            }

            @Override
            public Optional<Prepared> prepare(Asset asset) {
                try {
                    return asset.series()
                            .map(series -> new Prepared(
                                    StandardReturns.of(study, series),
                                    survey.calendar().membership(series)));
                } catch (BadInputException e) {
                    return Optional.empty();
                }
            }

            /** A step for each lag, so that its sums get the assets in their order on any number of threads. */
            @Override
            public List<Runnable> steps(List<Optional<Prepared>> batch) {
                List<Prepared> assets = batch.stream().flatMap(Optional::stream).toList();
                return IntStream.range(0, lags)
                        .<Runnable>mapToObj(
                                row -> () -> assets.forEach(asset -> sums.add(row, asset.returns, asset.membership)))
                        .toList();
            }

            @Override
            public LagSums total() {
                return sums;
            }
        };
    }

    @Override
    public LagSums merge(LagSums first, LagSums second) {
        return first.add(second);
    }
}
