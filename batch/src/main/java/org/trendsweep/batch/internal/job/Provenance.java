package org.trendsweep.batch.internal.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.findings.Overview;
import org.trendsweep.batch.internal.folder.CanonicalOptions;
import org.trendsweep.batch.internal.folder.CommandRecord;
import org.trendsweep.batch.internal.folder.Fingerprint;
import org.trendsweep.batch.internal.folder.RunRecord;
import org.trendsweep.batch.internal.folder.Timings;
import org.trendsweep.kernel.KernelInfo;
import org.trendsweep.sweep.Engine;

/** How a job was run: what its {@code run.json} holds beside the findings. */
public record Provenance(
        Fingerprint fingerprint, @Nullable CommandRecord command, KernelInfo kernel, int threads, Timings timings) {
    static Provenance of(Fingerprint fingerprint, @Nullable CommandRecord command, Engine engine, Timings timings) {
        return new Provenance(fingerprint, command, engine.kernel(), engine.threads(), timings);
    }

    /** The same record with CSV as its format, in which saved results are always written. */
    Provenance asCsv() {
        return new Provenance(
                new Fingerprint(CanonicalOptions.asCsv(fingerprint.options()), fingerprint.hashes()),
                command == null ? null : new CommandRecord(command.line(), CanonicalOptions.asCsv(command.options())),
                kernel,
                threads,
                timings);
    }

    /** The text of {@code run.json} for these finished files. */
    String record(Overview overview, Path ready, List<String> files) throws IOException {
        Map<String, Long> sizes = new LinkedHashMap<>();
        for (String file : files) {
            sizes.put(file, Files.size(ready.resolve(file)));
        }
        CommandRecord typed = command == null
                ? new CommandRecord("", fingerprint.options())
                : new CommandRecord(command.line(), RunRecord.options(command, fingerprint.options()));
        return new RunRecord(overview, typed, fingerprint.hashes(), kernel)
                .with("threads", threads)
                .text(timings, sizes);
    }
}
