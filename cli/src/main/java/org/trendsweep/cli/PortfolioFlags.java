package org.trendsweep.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.AssetInfoFiles;
import org.trendsweep.io.Quantities;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Benchmark;
import org.trendsweep.sweep.Select;
import org.trendsweep.sweep.Study;
import picocli.CommandLine.Option;

/** The options that size positions and join assets into a portfolio. */
final class PortfolioFlags {
    @Option(
            names = "--target-vol",
            paramLabel = "RATE",
            description = "Size each asset to this yearly volatility, like 0.4 or 40%%. Default: no sizing.")
    @Nullable
    String targetVol;

    @Option(
            names = "--vol-bars",
            paramLabel = "BARS",
            description =
                    "The centre of mass of the volatility estimate, in the input's own bars. Default: 60 days or as long a time, but at least 12 bars.")
    @Nullable
    Integer volBars;

    @Option(names = "--max-leverage", paramLabel = "SIZE", description = "The largest size. Default: no limit.")
    @Nullable
    Double maxLeverage;

    @Option(
            names = "--select",
            paramLabel = "WHO",
            description =
                    "asset (the default): each chooses its lookback. portfolio: one lookback for all. average: all lookbacks at once, with no choice.")
    Select select = Select.ASSET;

    @Option(
            names = "--portfolio",
            description =
                    "Also write every strategy's portfolio, and the portfolios' returns. On with --select portfolio or average.")
    boolean portfolio;

    @Option(
            names = "--asset-info",
            paramLabel = "FILE",
            description = "A table with the column asset, and any of cost and group.")
    @Nullable
    Path assetInfo;

    @Option(
            names = "--benchmark",
            paramLabel = "NAME",
            description = "What the snooping tests and the verdict compare with: hold (the default) or cash.")
    Benchmark benchmark = Benchmark.HOLD;

    void applyTo(Study.Builder study, Console console) {
        study.select(select).portfolio(portfolio).benchmark(benchmark);
        if (targetVol != null) {
            study.targetVol(Quantities.rate(targetVol)
                    .orElseThrow(() -> new BadInputException(
                            "--target-vol: cannot read '" + targetVol + "'; write it like 0.4 or 40%")));
        }
        if (volBars != null) {
            study.volBars(volBars);
        }
        if (maxLeverage != null) {
            study.maxLeverage(maxLeverage);
        }
        if (assetInfo != null) {
            study.assetInfo(AssetInfoFiles.read(assetInfo, console::warning));
        }
    }
}
