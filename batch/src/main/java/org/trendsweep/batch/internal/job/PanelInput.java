package org.trendsweep.batch.internal.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.trendsweep.batch.internal.folder.Sha256;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.io.Asset;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Panel;
import org.trendsweep.io.internal.series.AssetSource;
import org.trendsweep.sweep.Engine;

/** A panel that was not loaded. The caller has made it, and will close it. */
public final class PanelInput implements JobInput, AssetSource {
    /** What {@code run.json} calls it. */
    static final String NAME = "(panel)";

    private final Panel panel;

    public PanelInput(Panel panel) {
        this.panel = panel;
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
        engine.forEach(hashes.length, asset -> hashes[asset] = Sha256.of(panel.asset(asset)));
        return Map.of(NAME, Sha256.of(String.join("", hashes)));
    }

    /** The panel may be closed by then, and hashing it now would build every asset again. */
    @Override
    public Supplier<Map<String, String>> hashesOnDemand(Engine engine) {
        return () -> Map.of(NAME, Sha256.UNKNOWN);
    }

    @Override
    public JobInput forJob(JobSpec spec) {
        return this;
    }

    @Override
    public AssetSource open(Map<String, String> aliases, JobContext context) {
        return this;
    }

    @Override
    public int size() {
        return panel.size();
    }

    @Override
    public Asset asset(int index) {
        return panel.asset(index);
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
