package org.trendsweep.batch.internal.job;

import static java.util.Objects.requireNonNull;
import static org.trendsweep.sweep.internal.Mentions.mention;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.folder.Checkpoint;
import org.trendsweep.batch.internal.folder.Fingerprint;
import org.trendsweep.batch.internal.folder.OutputFolder;
import org.trendsweep.batch.internal.folder.RunRecord;
import org.trendsweep.batch.internal.report.StudyReport;
import org.trendsweep.batch.internal.study.Assumptions;
import org.trendsweep.batch.internal.study.Digest;
import org.trendsweep.batch.internal.study.Outcome;
import org.trendsweep.batch.internal.study.Portfolio;
import org.trendsweep.batch.internal.study.Studied;
import org.trendsweep.batch.internal.study.Survey;
import org.trendsweep.batch.internal.study.Tally;
import org.trendsweep.batch.internal.study.Tasks;
import org.trendsweep.batch.internal.study.Timeline;
import org.trendsweep.batch.internal.table.CsvRows;
import org.trendsweep.batch.internal.table.OutputTable;
import org.trendsweep.batch.internal.table.ResultRows;
import org.trendsweep.batch.internal.table.TableWriter;
import org.trendsweep.io.Asset;
import org.trendsweep.io.Panel;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.table.DuckDb;
import org.trendsweep.io.internal.table.Manifest;
import org.trendsweep.sweep.AssetResult;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Rule;
import org.trendsweep.sweep.internal.Mentions;

/** Carries out a request: reads the input, studies it in batches, and publishes the tables and the report. */
public final class Job {
    private static final String REPORT = "report.html";
    private static final int WARNINGS_SHOWN = 5;

    private final Request request;
    private final Engine engine;
    private final Listener listener;
    private final OutputFolder folder;
    private final Checkpoint checkpoint;
    private final Map<String, Double> timings = new LinkedHashMap<>();
    private long lap = System.nanoTime();
    private @Nullable Studied single;

    private Job(Request request, Engine engine, Listener listener, OutputFolder folder) {
        this.request = request;
        this.engine = engine;
        this.listener = listener;
        this.folder = folder;
        checkpoint = new Checkpoint(folder.work());
    }

    /** Throws {@link BadInputException} for bad input, and {@link UncheckedIOException} if results cannot be written. */
    public static Outcome run(Request request, Engine engine, Listener listener) {
        for (Path input : request.inputs()) {
            if (input.toAbsolutePath()
                    .normalize()
                    .equals(request.out().toAbsolutePath().normalize())) {
                throw new BadInputException(mention("out") + " is the input " + input
                        + ", so results would be read as prices next time; choose another");
            }
        }
        if (request.parquet()) {
            DuckDb.requireUsable();
        }
        try (OutputFolder folder = OutputFolder.open(request.out())) {
            return new Job(request, engine, listener, folder).guarded();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Outcome guarded() throws IOException {
        folder.claim(List.of());
        AtomicReference<Panel> panel = new AtomicReference<>();
        AtomicReference<Fingerprint> fingerprint = new AtomicReference<>();
        try {
            engine.forEach(2, task -> {
                if (task == 0) {
                    panel.set(Panel.read(
                            request.inputs(),
                            request.input(),
                            engine,
                            request.tasks().names()));
                } else {
                    fingerprint.set(Fingerprint.of(request, engine));
                }
            });
            return study(requireNonNull(panel.get()), requireNonNull(fingerprint.get()));
        } catch (IOException | UncheckedIOException e) {
            IOException cause =
                    e instanceof UncheckedIOException wrapped ? requireNonNull(wrapped.getCause()) : (IOException) e;
            throw new IOException(
                    "cannot write the results: " + Words.cause(cause) + ". Earlier results in " + request.out()
                            + " are intact"
                            + (checkpoint.exists()
                                    ? ", and " + request.tasks().names().spell("resume")
                                            + " continues from the last finished batch"
                                    : ""),
                    cause);
        } finally {
            Optional.ofNullable(panel.get()).ifPresent(Panel::close);
            if (!checkpoint.exists()) {
                folder.abandon();
            }
        }
    }

    private Outcome study(Panel panel, Fingerprint fingerprint) throws IOException {
        Tasks asked = request.tasks();
        Asset only = panel.size() == 1 ? panel.asset(0) : null;
        if (only != null) {
            only.require();
        }
        Survey survey = only != null ? Survey.EMPTY.news(asked, only) : Survey.of(asked, panel, engine);
        Tasks tasks = survey.fit(asked);
        Set<OutputTable> tables = tasks.tables(only == null);
        List<String> files = new ArrayList<>(tables.stream()
                .map(table -> table.publishedName(request.parquet()))
                .toList());
        if (request.report()) {
            files.add(REPORT);
        }
        folder.claim(files);
        Portfolio portfolio =
                tables.contains(OutputTable.PORTFOLIO) ? new Portfolio(tasks.study(), survey, folder.work()) : null;
        Tally tally = new Tally(tasks, panel.size(), portfolio, folder.work());
        lap("read_seconds");
        try (TableWriter writer =
                new TableWriter(tables, folder.work(), start(fingerprint, tally), request.parquet())) {
            sweep(tasks, panel, only, tally, writer, fingerprint);
            requireSomeAsset(tally);
            lap("study_seconds");
            AssetResult result = single == null ? null : single.result();
            List<Timeline> timelines =
                    portfolio != null ? portfolio.timelines(engine) : result != null ? Timeline.of(result) : List.of();
            if (portfolio != null) {
                CsvRows rows = writer.rows();
                timelines.forEach(
                        line -> ResultRows.portfolio(line, tally.studied().size(), rows));
                writer.append(OutputTable.PORTFOLIO, rows);
            }
            Outcome outcome = new Outcome(
                    tasks,
                    tally,
                    single,
                    timelines,
                    panel.readings(),
                    Assumptions.of(asked, tasks, survey.frequency(), tally.studied()),
                    warnings(panel, survey, tally),
                    request.commandLine());
            publish(outcome, writer, files, fingerprint);
            return outcome;
        }
    }

    /** Restores the checkpoint or clears the way, and returns the length at which each table goes on. */
    private Map<OutputTable, Long> start(Fingerprint fingerprint, Tally tally) throws IOException {
        if (request.resume() && checkpoint.exists()) {
            Map<OutputTable, Long> lengths = checkpoint.restore(fingerprint, tally);
            listener.note("resuming after " + Words.count(tally.digests().size(), "finished asset"));
            return lengths;
        } else if (request.resume()) {
            listener.note("there is no checkpoint in " + request.out() + ", so the study starts from the beginning");
        } else if (checkpoint.exists()) {
            note("starting again; " + mention("resume") + " would have continued the unfinished study in "
                    + request.out());
        }
        folder.discardWork();
        return Map.of();
    }

    private void sweep(
            Tasks tasks, Panel panel, @Nullable Asset only, Tally tally, TableWriter writer, Fingerprint fingerprint)
            throws IOException {
        long bytesPerAsset = 200L * tasks.study().strategies().size() + 3000L * tasks.pathCount();
        long bytesPerRow = 100L + tasks.pathCount();
        int most = (tasks.snoop() == null ? 32 : 4) * engine.threads();
        for (int done = tally.digests().size();
                done < panel.size();
                done = tally.digests().size()) {
            int first = done;
            Studied[] batch = new Studied[Batches.size(panel, first, most, bytesPerRow, bytesPerAsset)];
            Digest[] digests = new Digest[batch.length];
            List<Map<OutputTable, CsvRows>> rows = Stream.<Map<OutputTable, CsvRows>>generate(
                            () -> new EnumMap<>(OutputTable.class))
                    .limit(batch.length)
                    .toList();
            engine.forEach(batch.length, at -> {
                batch[at] = tasks.perform(
                        only != null ? only : panel.asset(first + at),
                        engine,
                        table -> rows.get(at).computeIfAbsent(table, unused -> writer.rows()));
                digests[at] = Digest.of(batch[at]);
            });
            engine.forEach(2, task -> {
                if (task == 0) {
                    tally.add(List.of(batch), List.of(digests), engine);
                } else {
                    rows.forEach(own -> own.forEach(writer::append));
                }
            });
            if (tasks.paths()) {
                writer.appendPaths(
                        Arrays.stream(batch)
                                .map(Studied::result)
                                .filter(Objects::nonNull)
                                .toList(),
                        engine);
            }
            single = only == null ? null : batch[0];
            if (first + batch.length < panel.size()) {
                checkpoint.saveIfDue(fingerprint, writer.parts, tally);
            }
            listener.progress(first + batch.length, panel.size());
        }
    }

    private void requireSomeAsset(Tally tally) throws IOException {
        if (tally.studied().isEmpty()) {
            folder.discardWork();
            List<Digest> all = tally.digests();
            throw new BadInputException(
                    all.size() == 1
                            ? all.get(0).problem()
                            : "none of the " + all.size() + " assets can be studied; the first: "
                                    + all.get(0).problem());
        }
    }

    private List<String> warnings(Panel panel, Survey survey, Tally tally) {
        List<String> warnings = new ArrayList<>(panel.warnings());
        List<Rule> omitted = request.tasks().study().omittedRules();
        if (!omitted.isEmpty()) {
            warnings.add("left out, as they admit none of the lookbacks: "
                    + Words.list(omitted.stream().map(Rule::text).toList(), 3));
        }
        survey.warning()
                .ifPresent(warning ->
                        warnings.add(Mentions.spell(warning, request.tasks().names())));
        if (single != null) {
            warnings.addAll(single.asset().warnings());
        } else {
            tally.studied().stream()
                    .filter(asset -> !asset.warning().isEmpty())
                    .forEach(asset -> warnings.add(asset.name() + ": " + asset.warning()));
        }
        warnings.stream().limit(WARNINGS_SHOWN).forEach(listener::warning);
        if (warnings.size() > WARNINGS_SHOWN) {
            listener.warning(Words.count(warnings.size() - WARNINGS_SHOWN, "more warning") + " in " + Manifest.FILE);
        }
        return warnings;
    }

    private void publish(Outcome outcome, TableWriter writer, List<String> files, Fingerprint fingerprint)
            throws IOException {
        Path ready = folder.ready();
        outcome.tally().adjust(engine);
        List<OutputTable> tables = List.copyOf(writer.parts.keySet());
        engine.forEach(files.size(), task -> {
            int file = files.size() - 1 - task;
            try {
                if (file < tables.size()) {
                    writer.finish(
                            tables.get(file),
                            ready,
                            outcome.tally(),
                            outcome.tasks().pathCount());
                } else {
                    StudyReport.write(outcome, ready.resolve(REPORT));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        writer.close();
        lap("write_seconds");
        folder.publish(RunRecord.of(outcome, fingerprint, engine, timings, ready, files))
                .ifPresent(listener::note);
    }

    private void lap(String name) {
        long now = System.nanoTime();
        timings.put(name, Math.round((now - lap) / 1e6) / 1e3);
        lap = now;
    }

    private void note(String text) {
        listener.note(Mentions.spell(text, request.tasks().names()));
    }
}
