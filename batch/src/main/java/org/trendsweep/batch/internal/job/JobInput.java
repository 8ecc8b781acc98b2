package org.trendsweep.batch.internal.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.series.AssetSource;
import org.trendsweep.sweep.Engine;

/** Where a job's assets come from. */
public sealed interface JobInput permits UnreadInput, PanelInput {
    /** The files and folders that the user named. */
    List<Path> paths();

    InputOptions options();

    /** The SHA-256 of everything that is read, by name. */
    Map<String, String> hashes(Engine engine);

    /** Reads the assets. A file whose name is a key of {@code aliases} goes by that key's value. */
    AssetSource open(Map<String, String> aliases, JobContext context);
}
