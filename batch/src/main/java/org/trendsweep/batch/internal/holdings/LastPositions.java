package org.trendsweep.batch.internal.holdings;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.portfolio.PortfolioCalendar;
import org.trendsweep.batch.internal.portfolio.PortfolioPaths;
import org.trendsweep.io.Asset;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.plan.Candidates;
import org.trendsweep.sweep.internal.plan.Plan;
import org.trendsweep.sweep.internal.walk.AssetPath;
import org.trendsweep.sweep.internal.walk.SweepResult;

/**
 * Where each of one asset's paths stands after its last close. Each array has a value for each rule and window, which is NaN where the asset has no path.
 *
 * @param held the position over the last bar
 * @param next the position for the bar after it
 * @param flip the next close at which the signal changes; NaN unless the path follows one unfiltered strategy
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record LastPositions(LastPrice price, double[] held, double[] next, double[] flip) implements Serializable {

    /** Finds them for each asset of a job. Any thread may use it. */
    public static final class Finder {
        private final Study study;
        private final PortfolioCalendar calendar;
        private final FlipPrices flips = new FlipPrices();

        /** For each of the study's rule names, its strategy if it has only one. Where nothing is chosen, each name has one path. */
        private final List<Optional<Strategy>> fixed;

        public Finder(Study study, PortfolioCalendar calendar) {
            this.study = study;
            this.calendar = calendar;
            Stream<List<Strategy>> strategies = study.blend().isEmpty()
                    ? Plan.of(study).choices().stream().map(Candidates::strategies)
                    : Stream.of(List.copyOf(study.blend().keySet()));
            fixed = strategies
                    .map(all -> all.size() == 1 ? Optional.of(all.get(0)) : Optional.<Strategy>empty())
                    .toList();
        }

        /** The member is null for an asset that is studied alone. */
        public LastPositions of(Asset asset, SweepResult result, PortfolioPaths.@Nullable Member member) {
            @Nullable AssetPath[] paths = member == null ? result.paths().toArray(AssetPath[]::new) : member.paths();
            LastPositions last = new LastPositions(
                    LastPrice.of(asset, member, calendar),
                    new double[paths.length],
                    new double[paths.length],
                    new double[paths.length]);
            // In an unfinished week or month, the next close takes the place of the last one.
            int next = result.series().size() - (LastPrice.isPartial(asset) ? 1 : 0);
            for (int at = 0; at < paths.length; at++) {
                AssetPath path = paths[at];
                last.held[at] = path == null ? Double.NaN : position(path, path.bars() - 1);
                last.next[at] = path == null ? Double.NaN : position(path, path.bars());
                last.flip[at] = path == null || study.relative()
                        ? Double.NaN
                        : (path.window().isNone() ? fixed.get(at) : Optional.of(path.strategy(path.bars())))
                                .map(strategy -> flips.of(strategy, result.series(), next))
                                .orElse(Double.NaN);
            }
            return last;
        }

        private static double position(AssetPath path, int bar) {
            return path.position(bar) * path.size(bar);
        }
    }
}
