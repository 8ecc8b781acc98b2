package org.trendsweep.cli;

import java.nio.file.Path;
import java.util.List;
import org.trendsweep.batch.Formats;
import org.trendsweep.batch.Job;
import org.trendsweep.batch.JobKind;
import org.trendsweep.batch.JobOptions;
import org.trendsweep.batch.JobResult;
import org.trendsweep.batch.TableFormat;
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
    CommandSpec shared = JobFlags.shared();

    @Mixin
    EngineFlags engineFlags = new EngineFlags();

    @Option(names = "--out", paramLabel = "FOLDER", description = "Where results go. Default: ${DEFAULT-VALUE}.")
    Path out = Path.of("trendsweep-out");

    @Option(names = "--format", paramLabel = "FORMAT", description = "Of the tables: csv (the default) or parquet.")
    TableFormat format = TableFormat.CSV;

    @Option(names = "--resume", description = "Continue an interrupted study from its last finished batch.")
    boolean resume;

    @Option(
            names = "--replace",
            description =
                    "Delete the folder's earlier results once these are whole, as for a daily rerun. Otherwise those of other input are moved aside.")
    boolean replace;

    @Option(names = "--no-report", description = "Write no report.html. snoop never writes one.")
    boolean noReport;

    JobResult study(JobKind kind, List<Path> inputs) {
        Console console = new Console(command);
        JobOptions options = new JobOptions(console::warning);
        JobFlags.apply(command, kind, options::set);
        // Built even if a panel takes its place, so that bad options are refused before anything is read.
        Job onFiles = job(Job.builder(inputs, options.input()), options, kind);
        try (Engine engine = engineFlags.create(console)) {
            Job job = Main.panels(command)
                    .map(panels -> panels.get(inputs, options.input(), engine, console))
                    .map(panel -> job(Job.builder(panel), options, kind))
                    .orElse(onFiles);
            JobResult result = job.run(engine, console);
            console.readings(result.readings());

            command.commandLine()
                    .getOut()
                    .println(result.text() + "Results are in " + Formats.printable(out.toString())
                            + (result.reportFile().isPresent() ? "; open report.html there." : "."));
            return result;
        } finally {
            console.clear();
        }
    }

    private Job job(Job.Builder input, JobOptions options, JobKind kind) {
        return options.applyTo(input, kind)
                .out(out)
                .format(format)
                .report(!noReport)
                .resume(resume)
                .replace(replace)
                .optionNames(Flags.NAMES)
                .command(Invocation.line(command), Invocation.options(command))
                .build();
    }
}
