package org.trendsweep.batch.internal.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trendsweep.batch.internal.folder.Sha256;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.series.AssetSource;
import org.trendsweep.io.internal.series.FileAssets;
import org.trendsweep.io.internal.series.RiskFree;
import org.trendsweep.io.internal.table.Sources;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;

/** Files that the job reads itself. */
public record UnreadInput(List<Path> paths, InputOptions options) implements JobInput {
    public UnreadInput {
        if (paths.isEmpty()) {
            throw new BadInputException("a job needs at least one file or folder");
        }
    }

    @Override
    public Map<String, String> hashes(Engine engine) {
        List<Path> files = new ArrayList<>(Sources.onDisk(paths));
        RiskFree.file(options).ifPresent(files::add);
        String[] hashes = new String[files.size()];
        engine.forEach(hashes.length, file -> hashes[file] = Sha256.of(files.get(file)));
        Map<String, String> byName = new LinkedHashMap<>();
        for (int file = 0; file < hashes.length; file++) {
            byName.put(files.get(file).toString(), hashes[file]);
        }
        return byName;
    }

    @Override
    public AssetSource open(Map<String, String> aliases, Execution execution) {
        return FileAssets.read(
                paths, aliases, options, execution.cancellable(), execution.names(), execution.listener()::reading);
    }
}
