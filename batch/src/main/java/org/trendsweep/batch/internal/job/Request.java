package org.trendsweep.batch.internal.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.trendsweep.batch.TableFormat;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.io.InputOptions;

/**
 * A study to carry out.
 *
 * @param options every option that affects results, as text: they are recorded, and a resumed run must have the same
 * @param commandLine what the user would type to repeat it
 */
public record Request(
        JobSpec spec,
        List<Path> inputs,
        InputOptions input,
        Path out,
        TableFormat format,
        boolean report,
        boolean resume,
        Map<String, String> options,
        String commandLine) {}
