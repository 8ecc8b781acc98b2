package org.trendsweep.batch.internal.study;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.trendsweep.io.Asset;
import org.trendsweep.sweep.AssetResult;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.SnoopResult;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.internal.Moments;

/**
 * The little that is remembered of an asset once its rows are written.
 *
 * @param problem why it was skipped, or the empty text
 * @param warning its first warning, or the empty text
 * @param snoopBest the best strategy of the snooping tests, or the empty text
 */
public record AssetSummary(
        String name,
        String problem,
        String warning,
        String firstDate,
        String lastDate,
        int bars,
        double holdSharpe,
        boolean totalReturns,
        boolean riskFree,
        String snoopBest,
        double naiveP,
        double realityCheckP,
        double spaP) {
    private static final int MAX_TEXT = 1000;

    public static AssetSummary of(AssetOutcome studied) {
        Asset asset = studied.asset();
        SnoopResult snoop = studied.snoop();
        AssetResult result = studied.result();
        return new AssetSummary(
                cut(asset.name()),
                cut(studied.problem()),
                asset.warnings().isEmpty() ? "" : cut(asset.warnings().get(0)),
                asset.firstDate(),
                asset.lastDate(),
                asset.values(),
                result == null ? Double.NaN : holdSharpe(result),
                asset.series().filter(Series::hasTotalReturns).isPresent(),
                asset.series().filter(Series::hasRiskFree).isPresent(),
                snoop == null ? "" : cut(snoop.best().map(Strategy::text).orElse("")),
                snoop == null ? Double.NaN : snoop.naiveP(),
                snoop == null ? Double.NaN : snoop.realityCheckP(),
                snoop == null ? Double.NaN : snoop.spaP());
    }

    /** Over the first window's bars, or over the grid's if there is no walk. */
    private static double holdSharpe(AssetResult result) {
        if (!result.paths().isEmpty()) {
            return result.paths().get(0).performance().holdSharpe();
        }
        Series series = result.series();
        double[] premium = new double[result.grid().get(0).bars()];
        for (int bar = series.size() - premium.length, at = 0; at < premium.length; bar++, at++) {
            premium[at] = series.totalReturn(bar) - series.riskFree(bar);
        }
        return Moments.of(premium, 0, premium.length).sharpe()
                * Math.sqrt(series.frequency().periodsPerYear());
    }

    private static String cut(String text) {
        return text.length() > MAX_TEXT ? text.substring(0, MAX_TEXT) + "..." : text;
    }

    public boolean ok() {
        return problem.isEmpty();
    }

    public void write(DataOutput out) throws IOException {
        for (String text : List.of(name, problem, warning, firstDate, lastDate)) {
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
    }

    public static AssetSummary read(DataInput in) throws IOException {
        return new AssetSummary(
                in.readUTF(),
                in.readUTF(),
                in.readUTF(),
                in.readUTF(),
                in.readUTF(),
                in.readInt(),
                in.readDouble(),
                in.readBoolean(),
                in.readBoolean(),
                in.readUTF(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble());
    }
}
