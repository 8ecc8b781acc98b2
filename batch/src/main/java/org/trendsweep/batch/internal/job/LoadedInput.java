package org.trendsweep.batch.internal.job;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Quantities;
import org.trendsweep.io.internal.series.AssetSource;
import org.trendsweep.io.internal.series.LoadedAssets;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;

/**
 * A loaded panel, which stands for the files or the table that it was read from.
 *
 * @param options the panel's, with the job's first day if it has one
 */
public record LoadedInput(LoadedAssets loaded, InputOptions options) implements JobInput {
    @Override
    public JobInput forJob(JobSpec spec) {
        return new LoadedInput(loaded, spec.reading(options));
    }

    @Override
    public List<Path> paths() {
        return loaded.inputs().paths();
    }

    @Override
    public Map<String, String> hashes(Engine engine) {
        return loaded.hashes().all(engine);
    }

    @Override
    public Supplier<Map<String, String>> hashesOnDemand(Engine engine) {
        return loaded.hashes()::all;
    }

    /** The first day decides which faults are forgiven, and paths are part of the assets, so others need a new reading. */
    @Override
    public AssetSource open(Map<String, String> aliases, JobContext context) {
        boolean sameStart = firstDay(options).equals(firstDay(loaded.options()));
        if (sameStart
                && aliases.entrySet().stream().allMatch(path -> path.getKey().equals(path.getValue()))) {
            return loaded.spelled(context.names());
        }
        String cause = sameStart
                ? "the checkpoint has other paths for the panel's files"
                : "the panel was not loaded with this " + mention(InputOption.FROM);
        if (!loaded.isCurrent(context.cancellable())) {
            throw new BadInputException(
                    cause + ", and its input cannot be read again, since it has changed or is a pipe; load it again");
        }
        context.note("reading the input again, since " + cause);
        return new UnreadInput(loaded.inputs(), options).open(aliases, context);
    }

    private static Optional<LocalDate> firstDay(InputOptions options) {
        return options.get(InputOption.FROM).map(Quantities::firstDay);
    }
}
