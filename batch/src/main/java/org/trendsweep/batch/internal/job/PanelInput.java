package org.trendsweep.batch.internal.job;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.trendsweep.batch.internal.folder.Sha256;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.io.Asset;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Panel;
import org.trendsweep.io.internal.Digest;
import org.trendsweep.io.internal.Opens;
import org.trendsweep.io.internal.series.AssetSource;
import org.trendsweep.io.internal.series.SeriesAssets;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Execute;
import org.trendsweep.sweep.Series;

/** A panel that was not loaded. The caller has made it, and will close it. */
public final class PanelInput implements JobInput, AssetSource {
    /** What {@code run.json} calls it. */
    static final String NAME = "(panel)";

    private final Panel panel;

    private final boolean atOpen;

    public PanelInput(Panel panel) {
        this(panel, false);
    }

    private PanelInput(Panel panel, boolean atOpen) {
        this.panel = panel;
        this.atOpen = atOpen;
    }

    @Override
    public List<Path> paths() {
        return List.of();
    }

    @Override
    public InputOptions options() {
        return InputOptions.DETECT;
    }

    @Override
    public Map<String, String> hashes(Engine engine) {
        String[] hashes = new String[panel.size()];
        engine.forEach(hashes.length, asset -> hashes[asset] = hash(panel.asset(asset)));
        return Map.of(NAME, Sha256.of(String.join("", hashes)));
    }

    private String hash(Asset asset) {
        return Sha256.of(asset)
                + asset.series()
                        .filter(series -> atOpen)
                        .map(PanelInput::hashOfOpens)
                        .orElse("");
    }

    private static String hashOfOpens(Series series) {
        ByteBuffer bytes = ByteBuffer.allocate(series.size() * Long.BYTES);
        for (int bar = 0; bar < series.size(); bar++) {
            bytes.putLong(Double.doubleToLongBits(series.open(bar)));
        }
        return new Digest().add(bytes.flip()).hex();
    }

    /** The panel may be closed by then, and hashing it now would build every asset again. */
    @Override
    public Supplier<Map<String, String>> hashesOnDemand(Engine engine) {
        return () -> Map.of(NAME, Sha256.UNKNOWN);
    }

    @Override
    public JobInput forJob(JobSpec spec) {
        return new PanelInput(panel, spec.study().execute() == Execute.OPEN);
    }

    @Override
    public AssetSource open(Map<String, String> aliases, JobContext context) {
        if (atOpen && IntStream.range(0, size()).mapToObj(panel::asset).noneMatch(Opens::areIn)) {
            throw new BadInputException(
                    mention("execute")
                            + " open needs opens, but no asset of the panel has any; give its series theirs with Series.withOpens, or read it with InputOption.EXECUTE set to open");
        }
        return this;
    }

    @Override
    public int size() {
        return panel.size();
    }

    @Override
    public Asset asset(int index) {
        Asset asset = panel.asset(index);
        return atOpen ? SeriesAssets.withCheckedOpens(asset) : asset;
    }

    @Override
    public long rows(int index) {
        return panel.rows(index);
    }

    @Override
    public List<String> readings() {
        return panel.readings();
    }

    @Override
    public List<String> warnings() {
        return panel.warnings();
    }
}
