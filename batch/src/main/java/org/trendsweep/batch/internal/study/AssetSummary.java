package org.trendsweep.batch.internal.study;

import com.carrotsearch.hppc.IntArrayList;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.Asset;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Warning;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.io.internal.series.AssetAssembler;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.SnoopResult;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.model.TradingModel;
import org.trendsweep.sweep.internal.model.Volatility;
import org.trendsweep.sweep.internal.stats.Moments;
import org.trendsweep.sweep.internal.walk.SweepResult;

/**
 * The few facts about an asset that are kept once its rows are written. Checkpoints store them, in this order.
 *
 * @param problem why it was skipped, or the empty text
 * @param firstTested the date of the first bar that its figures cover, or the empty text if it was skipped
 * @param snoopBest the best strategy of its snooping tests, or the empty text
 * @param countedBars the bars a year as counted from its dates, where a result uses that in place of the usual figure; else NaN
 * @param leverage the largest share of wealth that any of its paths held; NaN if positions are neither sized nor scaled
 * @param volBars the bars of the volatility estimate; 0 if there is none
 * @param wideFile its file, if that has a column for each asset and this one is not blank; otherwise the empty text
 * @param readable whether it gave a series, even if that was too short to study
 */
public record AssetSummary(
        String name,
        String problem,
        String firstTested,
        String lastDate,
        int bars,
        double holdSharpe,
        boolean totalReturns,
        boolean riskFree,
        String snoopBest,
        double naiveP,
        double realityCheckP,
        double spaP,
        double countedBars,
        double leverage,
        int volBars,
        String wideFile,
        boolean readable,
        List<Warning> warnings)
        implements Serializable {
    private static final int MAX_TEXT = 1000;

    /** Takes any warnings that need the whole panel. */
    public static AssetSummary of(AssetOutcome outcome, JobSpec spec, List<Warning> inPanel) {
        Asset asset = outcome.asset();
        SnoopResult snoop = outcome.snoop();
        SweepResult result = outcome.result();
        List<Warning> warnings = new ArrayList<>(0);
        for (Warning warning : Warnings.behind(asset.warnings())) {
            warnings.add(new Warning(warning.concern(), "", cut(warning.text())));
        }
        boolean studied = outcome.problem().isEmpty();
        SizeChecks sizes =
                studied && Volatility.isUsed(spec.study()) ? new SizeChecks(spec.study(), asset.require()) : null;
        warnings.addAll(OutcomeChecks.of(outcome, spec, sizes));
        warnings.addAll(inPanel);

        boolean wide = asset.name().equals(asset.column()) && !asset.problem().endsWith(AssetAssembler.BLANK);
        return new AssetSummary(
                cut(asset.name()),
                cut(outcome.problem()),
                studied ? firstTestedOf(outcome, spec) : "",
                asset.lastDate(),
                asset.values(),
                studied && !spec.measuresLags() && (result != null || snoop == null)
                        ? holdSharpeOf(outcome, spec.study(), sizes)
                        : Double.NaN,
                asset.series().filter(Series::hasTotalReturns).isPresent(),
                asset.series().filter(Series::hasRiskFree).isPresent(),
                snoop == null ? "" : cut(snoop.best().map(Strategy::text).orElse("")),
                snoop == null ? Double.NaN : snoop.naiveP(),
                snoop == null ? Double.NaN : snoop.realityCheckP(),
                snoop == null ? Double.NaN : snoop.spaP(),
                studied ? countedBarsOf(outcome, spec) : Double.NaN,
                sizes != null ? leverageOf(outcome, spec, sizes) : Double.NaN,
                sizes != null || (studied && spec.measuresLags()) ? volBarsOf(asset.require(), spec.study()) : 0,
                wide ? cut(asset.file()) : "",
                asset.series().isPresent(),
                warnings);
    }

    static AssetSummary read(DataInput in) throws IOException {
        return new AssetSummary(
                /* name= */ in.readUTF(),
                /* problem= */ in.readUTF(),
                /* firstTested= */ in.readUTF(),
                /* lastDate= */ in.readUTF(),
                /* bars= */ in.readInt(),
                /* holdSharpe= */ in.readDouble(),
                /* totalReturns= */ in.readBoolean(),
                /* riskFree= */ in.readBoolean(),
                /* snoopBest= */ in.readUTF(),
                /* naiveP= */ in.readDouble(),
                /* realityCheckP= */ in.readDouble(),
                /* spaP= */ in.readDouble(),
                /* countedBars= */ in.readDouble(),
                /* leverage= */ in.readDouble(),
                /* volBars= */ in.readInt(),
                /* wideFile= */ in.readUTF(),
                /* readable= */ in.readBoolean(),
                readWarnings(in));
    }

    private static List<Warning> readWarnings(DataInput in) throws IOException {
        List<Warning> warnings = new ArrayList<>(0);
        for (int left = in.readInt(); left > 0; left--) {
            warnings.add(new Warning(Concern.valueOf(in.readUTF()), "", in.readUTF()));
        }
        return warnings;
    }

    void write(DataOutput out) throws IOException {
        for (String text : List.of(name, problem, firstTested, lastDate)) {
            out.writeUTF(text);
        }
        out.writeInt(bars);
        out.writeDouble(holdSharpe);
        out.writeBoolean(totalReturns);
        out.writeBoolean(riskFree);
        out.writeUTF(snoopBest);
        out.writeDouble(naiveP);
        out.writeDouble(realityCheckP);
        out.writeDouble(spaP);
        out.writeDouble(countedBars);
        out.writeDouble(leverage);
        out.writeInt(volBars);
        out.writeUTF(wideFile);
        out.writeBoolean(readable);
        out.writeInt(warnings.size());
        for (Warning warning : warnings) {
            out.writeUTF(warning.concern().name());
            out.writeUTF(warning.message());
        }
    }

    /** The first date of {@link #holdSharpeOf}. */
    private static String firstTestedOf(AssetOutcome outcome, JobSpec spec) {
        Series series = outcome.asset().require();
        return series.date(series.size()
                - (outcome.paths().isEmpty()
                        ? spec.scoredBars(series)
                        : outcome.paths().get(0).bars()));
    }

    /** Buy-and-hold's Sharpe ratio, over the first path's bars, or over all scored bars if the asset has no path. */
    private static double holdSharpeOf(AssetOutcome outcome, Study study, @Nullable SizeChecks sizes) {
        if (!outcome.paths().isEmpty()) {
            return outcome.paths().get(0).performance().holdSharpe();
        }
        Series series = outcome.asset().require();
        double[] premium = (sizes != null ? sizes.model : TradingModel.of(study, series)).holdReturns();
        return Moments.of(premium, 0, premium.length).sharpe()
                * Math.sqrt(series.periodsPerYear(series.size() - premium.length));
    }

    /** The highest leverage on any path, or on any scored bar if the job does not walk forward. */
    private static double leverageOf(AssetOutcome outcome, JobSpec spec, SizeChecks sizes) {
        return outcome.paths().stream()
                .mapToDouble(path -> path.ledger().positions().highestLeverage())
                .max()
                .orElse(spec.walks() ? 0 : sizes.mostLeverage());
    }

    private static int volBarsOf(Series series, Study study) {
        return Volatility.volBars(study, series.finer().orElse(series).frequency());
    }

    private static double countedBarsOf(AssetOutcome outcome, JobSpec spec) {
        Series series = outcome.asset().require();
        IntArrayList lengths = new IntArrayList();
        outcome.paths().forEach(path -> lengths.add(path.bars()));
        lengths.add(spec.scoredBars(series));
        for (int bars : lengths.toArray()) {
            double factor = series.periodsPerYear(series.size() - bars);
            if (factor != series.frequency().periodsPerYear()) {
                return factor;
            }
        }
        return Double.NaN;
    }

    private static String cut(String text) {
        return text.length() > MAX_TEXT ? text.substring(0, MAX_TEXT) + "..." : text;
    }

    public boolean ok() {
        return problem.isEmpty();
    }

    /** The message of its first warning of this kind. */
    public Optional<String> warning(Concern concern) {
        return warnings.stream()
                .filter(warning -> warning.concern() == concern)
                .map(Warning::message)
                .findFirst();
    }

    /** Whether it has snooping tests of its own. */
    public boolean snooped() {
        return !Double.isNaN(spaP);
    }
}
