package org.trendsweep.batch.internal.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.series.AssetSource;
import org.trendsweep.sweep.Engine;

/** Where a job's assets come from. */
public sealed interface JobInput permits UnreadInput, LoadedInput, PanelInput {
    /** The same input, to be read as this job needs it. */
    JobInput forJob(JobSpec spec);

    /** The files and folders that the user named. */
    List<Path> paths();

    InputOptions options();

    /** The SHA-256 of everything that is read, by name. */
    Map<String, String> hashes(Engine engine);

    /**
     * The same, for a result that may never be saved. A loaded table waits for the supplier, which needs no engine.
     */
    Supplier<Map<String, String>> hashesOnDemand(Engine engine);

    /** Reads the assets. {@code aliases} maps a file's path to another that the results show in its place. */
    AssetSource open(Map<String, String> aliases, JobContext context);
}
