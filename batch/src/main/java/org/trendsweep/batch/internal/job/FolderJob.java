package org.trendsweep.batch.internal.job;

import static java.util.Objects.requireNonNull;
import static org.trendsweep.sweep.internal.Mentions.mention;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.JobListener;
import org.trendsweep.batch.TableFormat;
import org.trendsweep.batch.internal.folder.Checkpoint;
import org.trendsweep.batch.internal.folder.Fingerprint;
import org.trendsweep.batch.internal.folder.OutputFolder;
import org.trendsweep.batch.internal.folder.RunRecord;
import org.trendsweep.batch.internal.report.StudyReport;
import org.trendsweep.batch.internal.study.AssetOutcome;
import org.trendsweep.batch.internal.study.AssetSummary;
import org.trendsweep.batch.internal.study.Assumptions;
import org.trendsweep.batch.internal.study.Findings;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.batch.internal.study.PanelScan;
import org.trendsweep.batch.internal.study.PanelTotals;
import org.trendsweep.batch.internal.study.Portfolio;
import org.trendsweep.batch.internal.study.ReturnPath;
import org.trendsweep.batch.internal.table.CsvRows;
import org.trendsweep.batch.internal.table.OutputTable;
import org.trendsweep.batch.internal.table.PathRows;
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
public final class FolderJob {
    private static final String REPORT = "report.html";
    private static final int WARNINGS_SHOWN = 5;

    private final Request request;
    private final Engine engine;
    private final JobListener listener;
    private final OutputFolder folder;
    private final Checkpoint checkpoint;
    private final Map<String, Double> timings = new LinkedHashMap<>();
    private long lap = System.nanoTime();
    private @Nullable AssetOutcome single;

    private FolderJob(Request request, Engine engine, JobListener listener, OutputFolder folder) {
        this.request = request;
        this.engine = engine;
        this.listener = listener;
        this.folder = folder;
        checkpoint = new Checkpoint(folder.work());
    }

    /** Throws {@link BadInputException} for bad input, and {@link UncheckedIOException} if results cannot be written. */
    public static Findings run(Request request, Engine engine, JobListener listener) {
        for (Path input : request.inputs()) {
            if (input.toAbsolutePath()
                    .normalize()
                    .equals(request.out().toAbsolutePath().normalize())) {
                throw new BadInputException(mention("out") + " is the input " + input
                        + ", so results would be read as prices next time; choose another");
            }
        }
        if (request.format() == TableFormat.PARQUET) {
            DuckDb.requireUsable();
        }
        try (OutputFolder folder = OutputFolder.open(request.out())) {
            return new FolderJob(request, engine, listener, folder).guarded();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Findings guarded() throws IOException {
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
                            request.spec().names()));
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
                                    ? ", and " + request.spec().names().spell("resume")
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

    private Findings study(Panel panel, Fingerprint fingerprint) throws IOException {
        JobSpec asked = request.spec();
        Asset only = panel.size() == 1 ? panel.asset(0) : null;
        if (only != null) {
            only.require();
        }
        PanelScan scan = only != null ? PanelScan.EMPTY.additions(asked, only) : PanelScan.of(asked, panel, engine);
        JobSpec spec = scan.fit(asked);
        Set<OutputTable> tables = OutputTable.of(spec, only == null);
        List<String> files = new ArrayList<>(
                tables.stream().map(table -> table.fileName(request.format())).toList());
        if (request.report()) {
            files.add(REPORT);
        }
        folder.claim(files);
        Portfolio portfolio =
                tables.contains(OutputTable.PORTFOLIO) ? new Portfolio(spec.study(), scan, folder.work()) : null;
        PanelTotals totals = new PanelTotals(spec, panel.size(), portfolio, folder.work());
        lap("read_seconds");
        try (TableWriter writer =
                new TableWriter(tables, folder.work(), start(fingerprint, totals), request.format())) {
            sweep(spec, panel, only, totals, writer, fingerprint);
            requireSomeAsset(totals);
            lap("study_seconds");
            AssetResult result = single == null ? null : single.result();
            List<ReturnPath> paths =
                    portfolio != null ? portfolio.paths(engine) : result != null ? ReturnPath.of(result) : List.of();
            if (portfolio != null) {
                CsvRows rows = writer.rows();
                paths.forEach(line -> PathRows.portfolio(line, totals.studied().size(), rows));
                writer.append(OutputTable.PORTFOLIO, rows);
            }
            Findings findings = new Findings(
                    spec,
                    totals,
                    single,
                    paths,
                    panel.readings(),
                    Assumptions.of(asked, spec, scan.frequency(), totals.studied()),
                    warnings(panel, scan, totals),
                    request.commandLine());
            publish(findings, writer, files, fingerprint);
            return findings;
        }
    }

    /** Restores the checkpoint or clears the way, and returns the length at which each table goes on. */
    private Map<OutputTable, Long> start(Fingerprint fingerprint, PanelTotals totals) throws IOException {
        if (request.resume() && checkpoint.exists()) {
            Map<OutputTable, Long> lengths = checkpoint.restore(fingerprint, totals);
            listener.note("resuming after " + Words.count(totals.summaries().size(), "finished asset"));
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
            JobSpec spec,
            Panel panel,
            @Nullable Asset only,
            PanelTotals totals,
            TableWriter writer,
            Fingerprint fingerprint)
            throws IOException {
        long bytesPerAsset = 200L * spec.study().strategies().size() + 3000L * spec.pathCount();
        long bytesPerRow = 100L + spec.pathCount();
        int most = (spec.snoop() == null ? 32 : 4) * engine.threads();
        for (int done = totals.summaries().size();
                done < panel.size();
                done = totals.summaries().size()) {
            int first = done;
            AssetOutcome[] batch = new AssetOutcome[Batches.size(panel, first, most, bytesPerRow, bytesPerAsset)];
            AssetSummary[] summaries = new AssetSummary[batch.length];
            List<Map<OutputTable, CsvRows>> rows = Stream.<Map<OutputTable, CsvRows>>generate(
                            () -> new EnumMap<>(OutputTable.class))
                    .limit(batch.length)
                    .toList();
            engine.forEach(batch.length, at -> {
                batch[at] = spec.perform(only != null ? only : panel.asset(first + at), engine);
                for (OutputTable table : writer.parts.keySet()) {
                    table.addRows(batch[at], spec, rows.get(at).computeIfAbsent(table, unused -> writer.rows()));
                }
                summaries[at] = AssetSummary.of(batch[at]);
            });
            engine.forEach(2, task -> {
                if (task == 0) {
                    totals.add(List.of(batch), List.of(summaries), engine);
                } else {
                    rows.forEach(own -> own.forEach(writer::append));
                }
            });
            if (spec.paths()) {
                writer.appendPaths(List.of(batch), engine);
            }
            single = only == null ? null : batch[0];
            if (first + batch.length < panel.size()) {
                checkpoint.saveIfDue(fingerprint, writer.parts, totals);
            }
            listener.progress(first + batch.length, panel.size());
        }
    }

    private void requireSomeAsset(PanelTotals totals) throws IOException {
        if (totals.studied().isEmpty()) {
            folder.discardWork();
            List<AssetSummary> all = totals.summaries();
            throw new BadInputException(
                    all.size() == 1
                            ? all.get(0).problem()
                            : "none of the " + all.size() + " assets can be studied; the first: "
                                    + all.get(0).problem());
        }
    }

    private List<String> warnings(Panel panel, PanelScan scan, PanelTotals totals) {
        List<String> warnings = new ArrayList<>(panel.warnings());
        List<Rule> omitted = request.spec().study().omittedRules();
        if (!omitted.isEmpty()) {
            warnings.add("left out, as they admit none of the lookbacks: "
                    + Words.list(omitted.stream().map(Rule::text).toList(), 3));
        }
        scan.warning()
                .ifPresent(warning ->
                        warnings.add(Mentions.spell(warning, request.spec().names())));
        if (single != null) {
            warnings.addAll(single.asset().warnings());
        } else {
            totals.studied().stream()
                    .filter(asset -> !asset.warning().isEmpty())
                    .forEach(asset -> warnings.add(asset.name() + ": " + asset.warning()));
        }
        warnings.stream().limit(WARNINGS_SHOWN).forEach(listener::warning);
        if (warnings.size() > WARNINGS_SHOWN) {
            listener.warning(Words.count(warnings.size() - WARNINGS_SHOWN, "more warning") + " in " + Manifest.FILE);
        }
        return warnings;
    }

    private void publish(Findings findings, TableWriter writer, List<String> files, Fingerprint fingerprint)
            throws IOException {
        Path ready = folder.ready();
        findings.totals().adjust(engine);
        List<OutputTable> tables = List.copyOf(writer.parts.keySet());
        engine.forEach(files.size(), task -> {
            int file = files.size() - 1 - task;
            try {
                if (file < tables.size()) {
                    writer.finish(tables.get(file), ready, findings.totals());
                } else {
                    StudyReport.write(findings, ready.resolve(REPORT));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        writer.close();
        lap("write_seconds");
        folder.publish(RunRecord.of(findings, fingerprint, engine, timings, ready, files))
                .ifPresent(listener::note);
    }

    private void lap(String name) {
        long now = System.nanoTime();
        timings.put(name, Math.round((now - lap) / 1e6) / 1e3);
        lap = now;
    }

    private void note(String text) {
        listener.note(Mentions.spell(text, request.spec().names()));
    }
}
