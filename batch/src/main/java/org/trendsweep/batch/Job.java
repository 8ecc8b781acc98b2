package org.trendsweep.batch;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.backtest.OutsideSeries;
import org.trendsweep.batch.internal.backtest.Presentation;
import org.trendsweep.batch.internal.folder.CommandRecord;
import org.trendsweep.batch.internal.job.FolderJob;
import org.trendsweep.batch.internal.job.FolderOptions;
import org.trendsweep.batch.internal.job.JobContext;
import org.trendsweep.batch.internal.job.JobInput;
import org.trendsweep.batch.internal.job.LoadedInput;
import org.trendsweep.batch.internal.job.MemoryJob;
import org.trendsweep.batch.internal.job.PanelInput;
import org.trendsweep.batch.internal.job.UnreadInput;
import org.trendsweep.batch.internal.option.OptionValues;
import org.trendsweep.batch.internal.study.Extent;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.io.DataTable;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Panel;
import org.trendsweep.io.internal.series.LoadedAssets;
import org.trendsweep.io.internal.series.Readables;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.OptionNames;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.SnoopOptions;
import org.trendsweep.sweep.Study;

/**
 * A study of a whole panel, with all that the command gives: each asset's tables, the portfolio, q-values, snooping tests
 * and the report. The results stay in memory unless the job has an {@link Builder#out output folder}.
 *
 * <p>Bad input throws {@link BadInputException}, and a failure to write throws {@link java.io.UncheckedIOException}.
 */
public final class Job {
    private final JobInput input;
    private final JobSpec spec;
    private final @Nullable FolderOptions folder;
    private final @Nullable CommandRecord command;
    private volatile boolean cancelled;

    private Job(JobInput input, JobSpec spec, @Nullable FolderOptions folder, @Nullable CommandRecord command) {
        this.input = input;
        this.spec = spec;
        this.folder = folder;
        this.command = command;
    }

    /** Starts a job on files, folders or archives, whose layout is detected. */
    public static Builder builder(Path... inputs) {
        return builder(List.of(inputs), InputOptions.DETECT);
    }

    /** Starts a job on files, folders or archives that are read with these options. */
    public static Builder builder(List<Path> inputs, InputOptions options) {
        return new Builder(new UnreadInput(Readables.files(inputs), options));
    }

    /** Starts a job on a table in memory, which is read with these options as a file would be. */
    public static Builder builder(DataTable table, InputOptions options) {
        return new Builder(new UnreadInput(new Readables(List.of(), table, null), options));
    }

    /**
     * Starts a job on a panel, which must stay open while the job runs. The job does not close it. A {@linkplain
     * Panel.Loader loaded} panel gives the results and the record of a job on its input. That is read again only if the
     * study starts on another day than the panel's {@link InputOption#FROM}, or a checkpoint has other paths for it.
     */
    public static Builder builder(Panel panel) {
        return new Builder(LoadedAssets.behind(panel)
                .<JobInput>map(loaded -> new LoadedInput(loaded, loaded.options()))
                .orElseGet(() -> new PanelInput(panel)));
    }

    /** Runs the job on every core. */
    public JobResult run() {
        return run((done, total) -> {});
    }

    /** Runs the job on every core, and tells the listener how it is going. */
    public JobResult run(JobListener listener) {
        try (Engine engine = Engine.create()) {
            return run(engine, listener);
        }
    }

    /** Runs the job on an engine, which stays open. No result depends on its threads or its kernel. */
    public JobResult run(Engine engine, JobListener listener) {
        Thread caller = Thread.currentThread();
        JobContext context = new JobContext(
                engine, engine.cancelledWhen(() -> cancelled || caller.isInterrupted()), listener, spec.names());
        try {
            return new JobResult(
                    folder == null
                            ? MemoryJob.run(input, spec, command, context)
                            : FolderJob.run(input, spec, folder, command, context));
        } catch (UncheckedIOException e) {
            // An interrupt closes the file that is being written.
            if (caller.isInterrupted()) {
                throw (CancellationException) new CancellationException("interrupted").initCause(e);
            }
            throw e;
        }
    }

    /**
     * Makes {@code run} throw {@link CancellationException} soon, unless its last asset is done; interrupting its thread does
     * the same. Any thread may call this, and the job stays cancelled. In an output folder the earlier results stay whole,
     * and a new job with {@link Builder#resume} goes on from the last finished batch.
     */
    public void cancel() {
        cancelled = true;
    }

    /** Collects a job's options. The defaults are those of the command {@code run}, but with no output folder. */
    public static final class Builder {
        private JobInput input;
        private JobKind kind = JobKind.RUN;
        private @Nullable Study study;
        private @Nullable SnoopOptions snoop;
        private int top;
        private boolean paths;
        private boolean portfolioPaths = true;
        private boolean portfolioOnly;
        private boolean trades;
        private String title = "";
        private List<OutsideSeries> versus = List.of();
        private @Nullable Path out;
        private TableFormat format = TableFormat.CSV;
        private boolean report = true;
        private boolean resume;
        private boolean replace;
        private OptionNames names = OptionNames.JAVA;
        private @Nullable CommandRecord command;

        private Builder(JobInput input) {
            this.input = input;
        }

        /** Sets what is computed. */
        public Builder kind(JobKind value) {
            kind = value;
            return this;
        }

        /** Sets the rules, lookbacks, windows and costs. */
        public Builder study(Study value) {
            study = value;
            return this;
        }

        /** Takes the risk-free rates from a table in memory, as {@link InputOption#RISK_FREE} takes them from a file. */
        public Builder riskFree(DataTable rates) {
            if (!(input instanceof UnreadInput unread)) {
                throw new BadInputException(mention(InputOption.RISK_FREE)
                        + " cannot be added to a panel, whose series have their own rates");
            }
            input = unread.withRates(rates);
            return this;
        }

        /** Adds the data-snooping tests. A job of the kind {@link JobKind#SNOOP} always has them. */
        public Builder snoop(SnoopOptions options) {
            snoop = options;
            return this;
        }

        /** Keeps only each asset's so many highest Sharpe ratios in the table {@code grid}, best first. */
        public Builder top(int strategies) {
            top = OptionValues.checkedTop(strategies);
            return this;
        }

        /** Adds the table {@code paths}, which has a row for every out-of-sample bar. */
        public Builder paths(boolean value) {
            paths = value;
            return this;
        }

        /** Adds the tables {@code trades} and {@code trade_stats}. A {@link JobKind#BACKTEST} always has them. */
        public Builder trades(boolean value) {
            trades = value;
            return this;
        }

        /** Sets the title of a backtest's report. */
        public Builder title(String value) {
            title = value;
            return this;
        }

        /** Compares a backtest with up to six outside series, such as an index, on the dates that they share. */
        public Builder versus(List<Series> series) {
            versus = OutsideSeries.of(series);
            return this;
        }

        /** Sets whether a study with portfolios has the table {@code portfolio_paths}, with a row for every rule, window and date. */
        public Builder portfolioPaths(boolean value) {
            portfolioPaths = value;
            return this;
        }

        /** Gives the snooping tests to the portfolio alone, and not to each asset. The study must ask for portfolios. */
        public Builder portfolioOnly(boolean value) {
            portfolioOnly = value;
            return this;
        }

        /** Writes the results into this folder as they come, so that they need not fit in memory, and keeps checkpoints there. */
        public Builder out(Path folder) {
            out = folder;
            return this;
        }

        /** Sets the format of the folder's tables. */
        public Builder format(TableFormat value) {
            format = value;
            return this;
        }

        /** Sets whether the folder gets {@code report.html}. That of a {@link JobKind#SNOOP} never does. */
        public Builder report(boolean value) {
            report = value;
            return this;
        }

        /** Goes on from the folder's checkpoint, if it has one. The input and the other options must mean the same as then. */
        public Builder resume(boolean value) {
            resume = value;
            return this;
        }

        /** Deletes the folder's earlier results once the new ones are whole, even if they had other input. Otherwise those are moved aside. */
        public Builder replace(boolean value) {
            replace = value;
            return this;
        }

        /** For a front end: sets how the options are spelled in notes, warnings and the reasons for skipping an asset. */
        public Builder optionNames(OptionNames value) {
            names = value;
            return this;
        }

        /** For a front end: sets what its user typed, for the report and {@code run.json} to show. No result depends on it. */
        public Builder command(String line, Map<String, String> options) {
            command = new CommandRecord(line, new LinkedHashMap<>(options));
            return this;
        }

        Builder spec(JobSpec spec) {
            snoop = spec.snoop();
            top = spec.extent().top();
            portfolioPaths = spec.extent().portfolioPaths();
            portfolioOnly = spec.extent().portfolioOnly();
            trades = spec.extent().trades();
            title = spec.presentation().title();
            versus = spec.presentation().versus();
            return kind(spec.kind()).study(spec.study()).paths(spec.extent().paths());
        }

        /** Checks that the options go together. */
        public Job build() {
            if (portfolioOnly && (study == null || !study.portfolio())) {
                throw new BadInputException(mention("portfolioOnly") + " needs a study with " + mention("portfolio"));
            } else if (resume && out == null) {
                throw new BadInputException(
                        mention("resume") + " needs the folder of the checkpoint; give " + mention("out"));
            } else if (replace && out == null) {
                throw new BadInputException(
                        mention("replace") + " needs the folder to replace; give " + mention("out"));
            }
            JobSpec spec = new JobSpec(
                            kind,
                            study == null ? Study.builder().build() : study,
                            snoop == null && kind == JobKind.SNOOP ? SnoopOptions.DEFAULT : snoop,
                            new Extent(top, paths, portfolioPaths, portfolioOnly, trades),
                            new Presentation(title, versus),
                            names)
                    .checked();
            return new Job(
                    input.forJob(spec),
                    spec,
                    out == null ? null : new FolderOptions(out, format, report && spec.hasReport(), resume, replace),
                    command);
        }
    }
}
