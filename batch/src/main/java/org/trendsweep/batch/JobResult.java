package org.trendsweep.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trendsweep.batch.internal.findings.Findings;
import org.trendsweep.batch.internal.job.JobOutput;
import org.trendsweep.batch.internal.job.SavedResults;
import org.trendsweep.batch.internal.lags.Autocorrelations;
import org.trendsweep.batch.internal.lags.FittedWeights;
import org.trendsweep.batch.internal.report.Caveats;
import org.trendsweep.batch.internal.report.LagsReport;
import org.trendsweep.batch.internal.report.Page;
import org.trendsweep.batch.internal.report.StudyReport;
import org.trendsweep.batch.internal.report.TextSummary;
import org.trendsweep.batch.internal.report.Verdict;
import org.trendsweep.batch.internal.table.FinishedTables;
import org.trendsweep.batch.internal.table.OutputTable;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.BadInputException;

/** What a job found. */
public final class JobResult {
    private final JobOutput output;
    private final Findings findings;
    private final FinishedTables tables;

    JobResult(JobOutput output) {
        this.output = output;
        findings = output.findings();
        tables = output.tables();
    }

    /** The names that {@link #table} takes: those of the output folder's files, without their extension. */
    public List<String> tableNames() {
        return OutputTable.names(tables.names());
    }

    /**
     * A table such as {@code summary} or {@code portfolio}, which may be computed only now: {@code portfolio_paths}, and the {@code grid} of a {@link JobKind#GRID} with portfolios. An interrupt cancels that, and a later call starts again.
     * If the job had an output folder, the table is read from there, and must not have been replaced since.
     */
    public ResultTable table(String name) {
        try {
            return new ResultTable(tables.read(OutputTable.named(name, tables.names())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** In a few sentences, whether any rule beat buy-and-hold and whether that could be luck. Empty for a plain grid. */
    public String verdict() {
        List<String> sentences = new ArrayList<>(
                findings.spec().walks()
                        ? Verdict.outOfSample(findings)
                        : findings.spec().measuresLags() ? new LagsReport(findings).verdict() : List.of());
        sentences.addAll(Verdict.snooping(findings));
        if (!sentences.isEmpty()) {
            sentences.addAll(Caveats.of(findings));
        }
        return String.join(" ", sentences);
    }

    /** The screenful that the command prints: the best results, the verdict and the assumptions. */
    public String text() {
        return TextSummary.of(findings);
    }

    /** The report, as one HTML page that opens offline. A {@link JobKind#SNOOP} has none. */
    public String report() {
        if (!findings.spec().hasReport()) {
            throw new BadInputException("the snooping tests alone have no report; add them to a run");
        }
        ByteArrayOutputStream page = new ByteArrayOutputStream();
        try {
            StudyReport.write(findings, page);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return page.toString(UTF_8);
    }

    /** The report in the job's output folder, if it wrote one. */
    public Optional<Path> reportFile() {
        return Optional.ofNullable(output.reportFile());
    }

    /** Writes the {@link #report} to a file. Only an earlier page of trendsweep's is replaced. */
    public void saveReport(Path html) {
        String page = report();
        try {
            Page.requireReplaceable(html, "");
            Files.writeString(html, page);
        } catch (IOException e) {
            throw new UncheckedIOException(new IOException("cannot write " + Words.cause(e), e));
        }
    }

    /**
     * Writes the output folder that the job would have written, with CSV tables, and treats earlier results there as a job does.
     *
     * @return notes on where earlier results were moved
     */
    public List<String> save(Path folder) {
        try {
            return SavedResults.write(output, folder);
        } catch (IOException e) {
            throw new UncheckedIOException(new IOException("cannot save the results: " + Words.cause(e), e));
        }
    }

    /**
     * Writes the fitted weights of a {@link JobKind#LAGS} for the rule {@code log-file:}, with the dates of the fit. Only an earlier file of fitted weights is replaced.
     *
     * @return the first day on which they can be tested; empty if the bars have no dates
     */
    public Optional<LocalDate> saveWeights(Path csv) {
        Autocorrelations found = findings.job().autocorrelations();
        if (found == null) {
            throw new BadInputException("only a job that measures lags has fitted weights");
        }
        FittedWeights.write(found, csv);
        return found.fit().map(fit -> fit.last().plusDays(1));
    }

    /** How the input was read: a line for each distinct layout, and one for the risk-free rate. */
    public List<String> readings() {
        return findings.overview().readings();
    }

    /** What the user should check, the most serious first. The table {@code warnings} has the same, with their kinds. */
    public List<String> warnings() {
        return findings.overview().warnings().texts();
    }
}
