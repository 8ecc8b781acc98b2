package org.trendsweep.cli;

import java.nio.file.Path;
import java.util.List;
import org.trendsweep.batch.TableFormat;
import org.trendsweep.batch.internal.job.FolderJob;
import org.trendsweep.batch.internal.job.Request;
import org.trendsweep.batch.internal.report.TextSummary;
import org.trendsweep.batch.internal.study.Findings;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.sweep.Engine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the commands that fill an output folder share. */
abstract class StudyCommand implements Runnable {
    @Spec
    CommandSpec command;

    @Mixin
    StrategyFlags strategies = new StrategyFlags();

    @Mixin
    InputFlags input = new InputFlags();

    @Mixin
    EngineFlags engineFlags = new EngineFlags();

    @Option(names = "--out", paramLabel = "FOLDER", description = "Where results go. Default: ${DEFAULT-VALUE}.")
    Path out = Path.of("trendsweep-out");

    @Option(names = "--format", paramLabel = "FORMAT", description = "Of the tables: csv (the default) or parquet.")
    TableFormat format = TableFormat.CSV;

    @Option(names = "--resume", description = "Continue an interrupted study from its last finished batch.")
    boolean resume;

    @Option(names = "--no-report", description = "Write no report.html. Only run and demo write one.")
    boolean noReport;

    void study(JobSpec spec, List<Path> inputs) {
        Console console = new Console(command);
        Request request = new Request(
                spec,
                inputs,
                input.options(),
                out,
                format,
                spec.walks() && !noReport,
                resume,
                Invocation.options(command),
                Invocation.line(command));
        try (Engine engine = engineFlags.create(console)) {
            Findings findings = FolderJob.run(request, engine, console);
            console.readings(findings.readings());
            new TextSummary(findings, command.commandLine().getOut()).print(out, request.report());
        } finally {
            console.clear();
        }
    }
}
