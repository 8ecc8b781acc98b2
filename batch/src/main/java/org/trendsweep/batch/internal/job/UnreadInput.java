package org.trendsweep.batch.internal.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.io.DataTable;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.series.AssetSource;
import org.trendsweep.io.internal.series.FileAssets;
import org.trendsweep.io.internal.series.InputHashes;
import org.trendsweep.io.internal.series.Readables;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;

/** Files, or a table in memory, that the job reads itself. */
public record UnreadInput(Readables readables, InputOptions options) implements JobInput {
    public UnreadInput {
        if (readables.paths().isEmpty() && readables.table() == null) {
            throw new BadInputException("a job needs at least one file or folder");
        }
    }

    public UnreadInput withRates(DataTable rates) {
        return new UnreadInput(readables.withRates(rates), options.with(InputOption.RISK_FREE, Readables.RATES));
    }

    @Override
    public JobInput forJob(JobSpec spec) {
        return new UnreadInput(readables, spec.reading(options));
    }

    @Override
    public List<Path> paths() {
        return readables.paths();
    }

    @Override
    public Map<String, String> hashes(Engine engine) {
        return new InputHashes(readables, options, engine).all(engine);
    }

    /** A table is hashed now too, or every result would keep its own copy of the prices. */
    @Override
    public Supplier<Map<String, String>> hashesOnDemand(Engine engine) {
        Map<String, String> known = hashes(engine);
        return () -> known;
    }

    @Override
    public AssetSource open(Map<String, String> aliases, JobContext context) {
        return FileAssets.read(
                readables, aliases, options, context.cancellable(), context.names(), context.listener()::reading);
    }
}
