package org.trendsweep.batch.internal.job;

import static java.util.Objects.requireNonNull;
import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.JobKind;
import org.trendsweep.batch.JobListener.Phase;
import org.trendsweep.batch.TableFormat;
import org.trendsweep.batch.internal.findings.Findings;
import org.trendsweep.batch.internal.findings.UsableAssets;
import org.trendsweep.batch.internal.folder.CanonicalOptions;
import org.trendsweep.batch.internal.folder.Checkpoint;
import org.trendsweep.batch.internal.folder.CommandRecord;
import org.trendsweep.batch.internal.folder.Fingerprint;
import org.trendsweep.batch.internal.folder.OutputFolder;
import org.trendsweep.batch.internal.folder.SaveSchedule;
import org.trendsweep.batch.internal.folder.Timings;
import org.trendsweep.batch.internal.pass.PanelStudy;
import org.trendsweep.batch.internal.report.StudyReport;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.batch.internal.study.PanelTotals;
import org.trendsweep.batch.internal.study.SettledJob;
import org.trendsweep.batch.internal.table.FolderTables;
import org.trendsweep.batch.internal.table.OutputTable;
import org.trendsweep.batch.internal.table.PartFiles;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.series.AssetSource;
import org.trendsweep.io.internal.table.DuckDb;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.internal.support.InOrder;

/** Runs a job into an output folder, with checkpoints on the way. */
public final class FolderJob {
    static final String REPORT = "report.html";

    private final JobSpec spec;
    private final FolderOptions options;
    private final @Nullable CommandRecord command;
    private final JobContext context;
    private final OutputFolder folder;
    private final Checkpoint checkpoint;
    private final Timings timings = new Timings();

    /** Whether the unfinished files are this job's. Another's are deleted as late as can be, so that a refused job costs nothing. */
    private boolean ownsWork;

    private FolderJob(
            JobSpec spec,
            FolderOptions options,
            @Nullable CommandRecord command,
            JobContext context,
            OutputFolder folder) {
        this.spec = spec;
        this.options = options;
        this.command = command;
        this.context = context;
        this.folder = folder;
        checkpoint = new Checkpoint(folder.work());
    }

    public static JobOutput run(
            JobInput input, JobSpec spec, FolderOptions options, @Nullable CommandRecord command, JobContext context) {
        for (Path path : input.paths()) {
            if (path.toAbsolutePath()
                    .normalize()
                    .equals(options.out().toAbsolutePath().normalize())) {
                throw new BadInputException(mention("out") + " is the input " + path
                        + ", so results would be read as prices next time; choose another");
            }
        }
        if (options.format() == TableFormat.PARQUET) {
            DuckDb.requireUsable();
        }
        try (OutputFolder folder = OutputFolder.open(options.out())) {
            return new FolderJob(spec, options, command, context, folder).readAndStudy(input);
        } catch (IOException e) {
            throw new UncheckedIOException(new IOException(Words.cause(e), e));
        }
    }

    private JobOutput readAndStudy(JobInput input) throws IOException {
        context.begin(Phase.READING);
        folder.recover().ifPresent(context::note);
        folder.claim(List.of());
        Optional<Fingerprint> earlier = resumable();
        AtomicReference<Fingerprint> made = new AtomicReference<>(earlier.orElse(null));
        try (InOrder<Fingerprint> hashing = new InOrder<>(context.cancellable())) {
            // The tables hold the input files' paths. If the files have moved, a resumed run keeps their old paths.
            Map<String, String> aliases =
                    earlier.isPresent() ? fingerprint(input).requireSameAs(earlier.get()) : Map.of();
            if (earlier.isEmpty()) {
                // Hashing one file cannot be split among threads, so it runs in the background until it is needed.
                hashing.submit(1, unused -> fingerprint(input));
            }
            Supplier<Fingerprint> fingerprint = () -> {
                if (hashing.size() > 0) {
                    made.set(hashing.take().get(0));
                }
                return Optional.ofNullable(made.get()).orElseThrow(() -> new CancellationException("cancelled"));
            };
            try (AssetSource assets = input.open(aliases, context);
                    LocalHost host = new LocalHost(spec, assets, context)) {
                ownsWork = earlier.isPresent();
                return study(host, fingerprint);
            }
        } finally {
            if (!checkpoint.exists()) {
                folder.abandon();
            }
        }
    }

    /** The options and input of the checkpoint, if the job is to resume from it. */
    private Optional<Fingerprint> resumable() throws IOException {
        if (!options.resume()) {
            return Optional.empty();
        } else if (!checkpoint.exists()) {
            context.note("there is no checkpoint in " + options.out() + ", so the study starts from the beginning");
            return Optional.empty();
        }
        Optional<Fingerprint> earlier = checkpoint.fingerprint();
        if (earlier.isEmpty()) {
            context.note(
                    "this release has corrected figures since the checkpoint was made, so every asset is computed again");
        }
        return earlier;
    }

    private Fingerprint fingerprint(JobInput input) {
        return new Fingerprint(
                CanonicalOptions.of(spec, input.options(), options.format()), input.hashes(context.cancellable()));
    }

    private JobOutput study(LocalHost host, Supplier<Fingerprint> fingerprint) {
        PanelStudy study = host.survey();
        try {
            Set<OutputTable> tables = writable(study.tables(), spec, options.format(), folder, context::note);
            List<String> files = new ArrayList<>();
            tables.forEach(table -> files.add(table.fileName(options.format())));
            boolean report = writesReport();
            if (report) {
                files.add(REPORT);
            }
            folder.claim(files);
            requireRoom(new OutputSize(study.spec(), study.found(), host.sizes().scored(), tables, options.format()));
            timings.lap("read_seconds");
            ResumablePasses passes = new ResumablePasses(host, new SavedPasses(fingerprint), context, options.clock());
            SettledJob job = study.settle(context.cancellable(), passes::rank, passes::pool);
            PanelTotals totals = new PanelTotals(job, host.source().size(), folder.work());
            Map<OutputTable, Long> lengths = restore(totals);
            takeOverWork();
            Findings findings;
            Path ready;
            try (PartFiles parts = new PartFiles(tables, folder.work(), lengths, options.format())) {
                LocalResults results = new LocalResults(host, job, totals, parts, context);
                studyWithCheckpoints(results, () -> save(fingerprint.get(), parts, totals));
                timings.lap("study_seconds");
                findings = sumUp(results, study, totals);
                findings.warningLines(OutputTable.WARNINGS.fileName(options.format()))
                        .forEach(context.listener()::warning);
                ready = finishFiles(findings, List.copyOf(tables), parts, report);
            }
            timings.lap("write_seconds");
            Fingerprint made = fingerprint.get();
            Provenance provenance = Provenance.of(made.options(), made::hashes, command, context.engine(), timings);
            folder.publish(provenance.record(findings.overview(), ready, files), options.replace())
                    .ifPresent(context::note);
            return new JobOutput(
                    findings,
                    new FolderTables(tables, options.out(), options.format(), totals),
                    provenance,
                    report ? options.out().resolve(REPORT) : null);
        } catch (IOException e) {
            throw cannotWrite(e);
        } catch (UncheckedIOException e) {
            throw cannotWrite(requireNonNull(e.getCause()));
        }
    }

    /** Earlier releases wrote no holdings, so a user's script may keep its own beside a run's results, and that run must go on. */
    static Set<OutputTable> writable(
            Set<OutputTable> tables, JobSpec spec, TableFormat format, OutputFolder folder, Consumer<String> notes)
            throws IOException {
        Set<OutputTable> writable = EnumSet.copyOf(tables);
        String name = OutputTable.HOLDINGS.fileName(format);
        if (spec.kind() == JobKind.RUN && !folder.othersFiles(List.of(name)).isEmpty()) {
            notes.accept("writing no holdings, since the folder's " + name + " is not trendsweep's");
            writable.remove(OutputTable.HOLDINGS);
        }
        return writable;
    }

    /** In release 0.1.0 a grid had no report, so a user's script may have written its own report.html, which must stay. */
    private boolean writesReport() throws IOException {
        if (options.report()
                && spec.kind() == JobKind.GRID
                && !folder.othersFiles(List.of(REPORT)).isEmpty()) {
            context.note("writing no report, since " + options.out().resolve(REPORT) + " is not trendsweep's");
            return false;
        }
        return options.report();
    }

    private UncheckedIOException cannotWrite(IOException cause) {
        String resume = checkpoint.exists()
                ? ", and " + context.names().spell("resume") + " continues from the last finished batch"
                : "";
        return new UncheckedIOException(new IOException(
                "cannot write the results: " + Words.cause(cause) + ". Earlier results in " + options.out()
                        + " are intact" + resume,
                cause));
    }

    /** Refuses a job whose results the disk cannot hold, and otherwise says if they are large. */
    private void requireRoom(OutputSize size) {
        // The unfinished files are either a part of this job's or will be deleted.
        long needed = size.peak() - folder.workBytes();
        long free = options.freeBytes().applyAsLong(options.out());
        if (needed > free) {
            throw new BadInputException(
                    "the results and their work files need about " + OutputSize.text((double) needed)
                            + ", but the disk of " + options.out() + " has " + OutputSize.text((double) free)
                            + " free. Make room, or choose another " + mention("out") + ". " + size.largest());
        }
        size.note().ifPresent(context::note);
    }

    /** The part of the checkpoint that holds the passes before the study. */
    private final class SavedPasses implements ResumablePasses.Store {
        private final Supplier<Fingerprint> fingerprint;

        SavedPasses(Supplier<Fingerprint> fingerprint) {
            this.fingerprint = fingerprint;
        }

        @Override
        public int restore(Checkpoint.Total total) throws IOException {
            // Hashing stops once the job is cancelled, so it must be over before there is anything to save.
            requireNonNull(fingerprint.get());
            return ownsWork ? checkpoint.restore(total) : 0;
        }

        @Override
        public void save(int steps, Checkpoint.Total total) throws IOException {
            takeOverWork();
            checkpoint.save(fingerprint.get(), steps, total);
        }
    }

    private void save(Fingerprint fingerprint, PartFiles parts, PanelTotals totals) {
        try {
            checkpoint.save(fingerprint, parts, totals);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Loads any checkpoint of this job's study pass into the totals, and returns how many bytes of each table it covers. */
    private Map<OutputTable, Long> restore(PanelTotals totals) throws IOException {
        Map<OutputTable, Long> lengths = ownsWork ? checkpoint.restore(totals) : Map.of();
        if (!lengths.isEmpty()) {
            context.note("resuming after " + Words.count(totals.summaries().size(), "finished asset"));
        }
        return lengths;
    }

    /** Deletes any unfinished files that are not this job's. */
    private void takeOverWork() throws IOException {
        if (ownsWork) {
            return;
        }
        if (!options.resume() && checkpoint.exists()) {
            context.note("starting again; " + mention("resume") + " would have continued the unfinished study in "
                    + options.out());
        }
        folder.discardWork();
        ownsWork = true;
    }

    private void studyWithCheckpoints(LocalResults results, Runnable saveCheckpoint) {
        SaveSchedule schedule = new SaveSchedule(options.clock(), 0);
        try {
            results.study(() -> {
                if (schedule.isDue()) {
                    schedule.run(saveCheckpoint);
                }
            });
        } catch (CancellationException e) {
            // An interrupted thread cannot write to a file channel, so it keeps its last checkpoint.
            if (results.isPartway() && !Thread.currentThread().isInterrupted()) {
                saveCheckpoint.run();
            }
            throw e;
        }
    }

    private Findings sumUp(LocalResults results, PanelStudy study, PanelTotals totals) throws IOException {
        try {
            return results.finish(study, command);
        } catch (BadInputException e) {
            if (UsableAssets.refusal(totals.summaries()).isPresent()) {
                // There is nothing to resume.
                folder.discardWork();
            }
            throw e;
        }
    }

    /** Writes the tables and the report side by side, into the folder that it returns. */
    private Path finishFiles(Findings findings, List<OutputTable> tables, PartFiles parts, boolean report)
            throws IOException {
        context.begin(Phase.WRITING);
        Path ready = folder.ready();
        List<OutputTable> unwritten =
                tables.stream().filter(table -> !parts.isFinal(table)).toList();
        try (InOrder<Path> writing = new InOrder<>(context.engine())) {
            writing.submit(unwritten.size() + (report ? 1 : 0), task -> {
                try {
                    return task < unwritten.size()
                            ? parts.finish(unwritten.get(task), ready, findings.totals(), context.engine())
                            : writeReport(findings, ready.resolve(REPORT));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            // The other tables only wait for the disk, which would leave one of the engine's threads idle.
            for (OutputTable table : tables) {
                if (parts.isFinal(table)) {
                    parts.finish(table, ready, findings.totals(), context.engine());
                }
            }
            writing.take();
        }
        return ready;
    }

    private Path writeReport(Findings findings, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            StudyReport.write(findings, out, context.engine());
        }
        return file;
    }
}
