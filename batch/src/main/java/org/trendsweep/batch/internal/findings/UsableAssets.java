package org.trendsweep.batch.internal.findings;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trendsweep.batch.internal.portfolio.PortfolioCalendar;
import org.trendsweep.batch.internal.study.AssetSummary;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Weighting;
import org.trendsweep.sweep.internal.model.PortfolioScale;

/** Decides whether what is left of an input, once its bad assets are skipped, is worth a verdict. */
public final class UsableAssets {
    private UsableAssets() {}

    public static void requireEnough(List<AssetSummary> assets) {
        refusal(assets).ifPresent(reason -> {
            throw new BadInputException(reason);
        });
    }

    /** Whether a portfolio can be left with no bars, although some asset was studied. */
    public static boolean mayLackPaths(JobSpec spec, boolean isPanel) {
        return spec.portfolioChooses()
                || (spec.walks()
                        && isPanel
                        && (spec.study().weighting() == Weighting.COLUMN
                                || spec.study().portfolioVol().isPresent()));
    }

    /** Refuses a job in one of whose windows the portfolio has no bars. */
    public static void requirePaths(JobSpec spec, PortfolioCalendar calendar, long paths) {
        if (paths >= spec.pathCount()) {
            return;
        } else if (spec.study().portfolioVol().isPresent()) {
            throw new BadInputException("too few bars: " + mention("portfolioVol") + " needs "
                    + new PortfolioScale(spec.study(), calendar.assumedFrequency()).warmUp()
                    + " of the portfolio's returns before its first scale, and 2 after it; "
                    + (spec.averages() ? "" : "shorten " + mention("windows") + ", or ") + "leave it out");
        }
        String weighted = spec.study().weighting() == Weighting.COLUMN ? " with a weight above 0" : "";
        throw new BadInputException(
                spec.portfolioChooses()
                        ? "no asset" + weighted + " has 2 bars after the portfolio's first choice; shorten "
                                + mention("windows")
                        : "no asset" + weighted + " is long enough to be studied");
    }

    /** Why the job must be refused, if it must. */
    public static Optional<String> refusal(List<AssetSummary> assets) {
        if (assets.stream().noneMatch(AssetSummary::ok)) {
            return Optional.of((assets.size() == 1
                            ? ""
                            : "none of the " + assets.size() + " assets can be studied; the first: ")
                    + (assets.isEmpty() ? "there are no rows" : assets.get(0).problem()));
        }
        List<AssetSummary> studied = assets.stream().filter(AssetSummary::ok).toList();
        if (studied.stream()
                .allMatch(asset ->
                        asset.leverage() == 0 && asset.warning(Concern.UNSIZED).isPresent())) {
            return Optional.of("no position is ever taken, so there is nothing to test. "
                    + studied.get(0).name() + ": "
                    + studied.get(0).warning(Concern.UNSIZED).orElseThrow());
        }
        Map<String, List<AssetSummary>> files = new LinkedHashMap<>();
        for (AssetSummary asset : assets) {
            if (!asset.wideFile().isEmpty()) {
                files.computeIfAbsent(asset.wideFile(), file -> new ArrayList<>())
                        .add(asset);
            }
        }
        return files.values().stream()
                .flatMap(columns -> mostlyFailed(columns).stream())
                .findFirst();
    }

    /** Refuses a file most of whose columns are unreadable: they are likely one asset's fields, or indicators, and not assets. */
    private static Optional<String> mostlyFailed(List<AssetSummary> columns) {
        List<AssetSummary> failed =
                columns.stream().filter(column -> !column.readable()).toList();
        if (2 * failed.size() <= columns.size() || failed.size() == columns.size()) {
            return Optional.empty();
        }
        return Optional.of(columns.get(0).wideFile() + ": " + failed.size() + " of its " + columns.size()
                + " columns cannot be read as assets, so the rest ("
                + Words.list(
                        columns.stream()
                                .filter(AssetSummary::readable)
                                .map(AssetSummary::name)
                                .toList(),
                        6) + ") may be none either; name those to study with "
                + mention(InputOption.PRICE_COLUMN) + " or " + mention(InputOption.RETURN_COLUMN)
                + ". The first fault: " + failed.get(0).problem());
    }
}
