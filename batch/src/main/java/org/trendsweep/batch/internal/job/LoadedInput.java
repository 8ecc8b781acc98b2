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
import org.trendsweep.io.Panel;
import org.trendsweep.io.Quantities;
import org.trendsweep.io.internal.series.AssetSource;
import org.trendsweep.io.internal.series.LoadedAssets;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;

/**
 * A loaded panel, which stands for the files or the table that it was read from.
 *
 * @param options the panel's, with the job's first day if it has one, and its place to trade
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

    /**
     * The first day decides which faults are forgiven, and paths are part of the assets, so others need a new reading. So does
     * another place to trade, but the panel keeps that reading for later jobs.
     */
    @Override
    public AssetSource open(Map<String, String> aliases, JobContext context) {
        if (!firstDay(options).equals(firstDay(loaded.options()))) {
            return reread("the panel was not loaded with this " + mention(InputOption.FROM), aliases, context);
        } else if (!aliases.entrySet().stream().allMatch(path -> path.getKey().equals(path.getValue()))) {
            return reread("the checkpoint has other paths for the panel's files", aliases, context);
        }
        return loaded.matching(options).orElseGet(() -> loadTwin(context)).spelled(context.names());
    }

    private AssetSource reread(String cause, Map<String, String> aliases, JobContext context) {
        requireCurrent(cause, context);
        return new UnreadInput(loaded.inputs(), options).open(aliases, context);
    }

    private LoadedAssets loadTwin(JobContext context) {
        requireCurrent("the panel was not loaded with this " + mention(InputOption.EXECUTE), context);
        return loaded.loadTwin(context.cancellable(), new Panel.Listener() {
            @Override
            public void reading(long done, long total) {
                context.listener().reading(done, total);
            }
        });
    }

    private void requireCurrent(String cause, JobContext context) {
        if (!loaded.isCurrent(context.cancellable())) {
            throw new BadInputException(
                    cause + ", and its input cannot be read again, since it has changed or is a pipe; load it again");
        }
        context.note("reading the input again, since " + cause);
    }

    private static Optional<LocalDate> firstDay(InputOptions options) {
        return options.get(InputOption.FROM).map(Quantities::firstDay);
    }
}
