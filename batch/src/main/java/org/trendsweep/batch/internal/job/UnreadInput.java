package org.trendsweep.batch.internal.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trendsweep.batch.internal.folder.Sha256;
import org.trendsweep.io.DataTable;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.series.AssetSource;
import org.trendsweep.io.internal.series.FileAssets;
import org.trendsweep.io.internal.series.Readables;
import org.trendsweep.io.internal.series.RiskFree;
import org.trendsweep.io.internal.source.Sources;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;

/** Files, or a table in memory, that the job reads itself. */
public record UnreadInput(Readables readables, InputOptions options) implements JobInput {
    /** The value of the risk-free option when the rates are a table in memory, not a file. */
    private static final String RATES = "(a table in memory)";

    public UnreadInput {
        if (readables.paths().isEmpty() && readables.table() == null) {
            throw new BadInputException("a job needs at least one file or folder");
        }
    }

    public UnreadInput withRates(DataTable rates) {
        return new UnreadInput(
                new Readables(readables.paths(), readables.table(), rates), options.with(InputOption.RISK_FREE, RATES));
    }

    @Override
    public List<Path> paths() {
        return readables.paths();
    }

    @Override
    public Map<String, String> hashes(Engine engine) {
        List<Path> files = new ArrayList<>(Sources.onDisk(paths()));
        RiskFree.file(options).ifPresent(files::add);
        String[] hashes = new String[files.size()];
        engine.forEach(hashes.length, file -> hashes[file] = Sha256.of(files.get(file)));
        Map<String, String> byName = new LinkedHashMap<>();
        for (int file = 0; file < hashes.length; file++) {
            byName.put(files.get(file).toString(), hashes[file]);
        }
        if (readables.table() != null) {
            byName.put("(table)", Sha256.of(readables.table(), engine));
        }
        if (readables.rates() != null) {
            byName.put("(rates)", Sha256.of(readables.rates(), engine));
        }
        return byName;
    }

    @Override
    public AssetSource open(Map<String, String> aliases, JobContext context) {
        return FileAssets.read(
                readables, aliases, options, context.cancellable(), context.names(), context.listener()::reading);
    }
}
