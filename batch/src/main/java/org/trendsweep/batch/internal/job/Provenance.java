package org.trendsweep.batch.internal.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.findings.Overview;
import org.trendsweep.batch.internal.folder.CanonicalOptions;
import org.trendsweep.batch.internal.folder.CommandRecord;
import org.trendsweep.batch.internal.folder.RunRecord;
import org.trendsweep.batch.internal.folder.Timings;
import org.trendsweep.kernel.KernelInfo;
import org.trendsweep.sweep.Engine;

/** How a job was run: what its {@code run.json} holds beside the findings.
 *
 * @param options the {@link CanonicalOptions}
 * @param hashes those of the input, which for a loaded table are computed only if the results are saved
 */
public record Provenance(
        Map<String, String> options,
        Supplier<Map<String, String>> hashes,
        @Nullable CommandRecord command,
        KernelInfo kernel,
        int threads,
        Timings timings) {
    static Provenance of(
            Map<String, String> options,
            Supplier<Map<String, String>> hashes,
            @Nullable CommandRecord command,
            Engine engine,
            Timings timings) {
        return new Provenance(options, hashes, command, engine.kernel(), engine.threads(), timings);
    }

    /** The same record with CSV as its format, in which saved results are always written. */
    Provenance asCsv() {
        return new Provenance(
                CanonicalOptions.asCsv(options),
                hashes,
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
                ? new CommandRecord("", options)
                : new CommandRecord(command.line(), RunRecord.options(command, options));
        return new RunRecord(overview, typed, hashes.get(), kernel)
                .with("threads", threads)
                .text(timings, sizes);
    }
}
