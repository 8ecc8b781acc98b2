package org.trendsweep.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkException;
import org.apache.spark.sql.SparkSession;
import org.trendsweep.batch.JobKind;
import org.trendsweep.batch.internal.folder.CommandRecord;
import org.trendsweep.batch.internal.folder.RunRecord;
import org.trendsweep.batch.internal.folder.Sha256;
import org.trendsweep.batch.internal.folder.Timings;
import org.trendsweep.batch.internal.option.OptionValues;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.cli.Console;
import org.trendsweep.cli.Flags;
import org.trendsweep.cli.Invocation;
import org.trendsweep.cli.JobFlags;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.source.Manifest;
import org.trendsweep.kernel.KernelInfo;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.BadInputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Reads with Spark, studies, and writes into a folder that gets its name only when it is whole. */
abstract class ClusterCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Parameters(
            paramLabel = "INPUT",
            arity = "1..*",
            description = "Long-form Parquet or CSV: files, folders or globs that every executor can read.")
    List<String> inputs = List.of();

    @Mixin
    CommandSpec shared = JobFlags.shared();

    @Option(
            names = "--kernel",
            paramLabel = "KERNEL",
            description = "auto (the default), or vector or scalar to force one.")
    KernelMode kernel = KernelMode.AUTO;

    @Option(
            names = "--out",
            paramLabel = "FOLDER",
            description = "A new folder for the results. Default: ${DEFAULT-VALUE}.")
    String out = "trendsweep-out";

    abstract JobKind kind();

    @Override
    public Integer call() throws IOException {
        OptionValues values = new OptionValues(new Console(command)::warning);
        JobFlags.apply(command, kind(), values::set);
        JobSpec spec = values.spec(kind(), Flags.NAMES).checked();
        InputOptions options = values.input();
        try (SessionLease session = new SessionLease()) {
            SparkSession spark = session.spark;
            Path target = new Path(out);
            FileSystem files = target.getFileSystem(spark.sparkContext().hadoopConfiguration());
            if (files.exists(target)
                    && !(files.getFileStatus(target).isDirectory() && files.listStatus(target).length == 0)) {
                throw new BadInputException("--out: " + out + " exists already; a run on Spark writes a new folder");
            }
            Timings timings = new Timings();
            try (SparkStudy study = new SparkStudy(ClusterInput.read(spark, inputs, options), options, spec, kernel)) {
                timings.lap("study_seconds");
                report(study);
                write(study, files, files.makeQualified(target), timings);
            }
        } catch (Exception e) {
            // Spark throws checked exceptions that it does not declare.
            if (e instanceof SparkException
                    && String.valueOf(e.getMessage()).matches("(?s).*(MALFORMED_|CSV header|FAILED_READ_FILE).*")) {
                throw new BadInputException(
                        "Spark cannot read the input; every row needs the header's columns, and every file the same header: "
                                + String.valueOf(e.getMessage())
                                        .lines()
                                        .findFirst()
                                        .orElse(""));
            }
            throw e;
        }
        return 0;
    }

    private void report(SparkStudy study) {
        Console console = new Console(command);
        console.readings(study.overview().readings());
        study.overview().warnings().grouped("warnings.parquet").forEach(console::warning);
        study.kernels().forEach((executor, used) -> {
            if (!used.isVector() && kernel == KernelMode.AUTO) {
                console.warning("executor " + executor + " used the slower scalar kernel, because " + used.reason());
            }
        });
    }

    private void write(SparkStudy study, FileSystem files, Path target, Timings timings) throws IOException {
        // Hidden, so that what a killed run leaves is not read as prices.
        Path staging = new Path(target.getParent(), "." + target.getName() + ".unfinished-" + UUID.randomUUID());
        Map<String, Long> sizes = new LinkedHashMap<>();
        try {
            for (String table : study.tableNames()) {
                Path folder = new Path(staging, table + ".parquet");
                study.table(table).write().parquet(folder.toString());
                sizes.put(folder.getName(), files.getContentSummary(folder).getLength());
            }
            timings.lap("write_seconds");
            try (OutputStream record = files.create(new Path(staging, Manifest.FILE))) {
                record.write(record(study).text(timings, sizes).getBytes(UTF_8));
            }
            if ((files.exists(target) && !files.delete(target, false)) || !files.rename(staging, target)) {
                throw new IOException("cannot rename " + staging + " to " + target);
            }
        } finally {
            files.delete(staging, true);
        }
        command.commandLine()
                .getOut()
                .println("Studied " + Words.count(study.overview().studied(), "asset") + " on "
                        + Words.count(study.kernels().size(), "executor") + " and skipped "
                        + study.overview().skipped()
                        + ". Results are in " + out + ".");
    }

    /** The run's kernel is the narrowest that any executor used. */
    private RunRecord record(SparkStudy study) {
        Map<String, String> hashes = new LinkedHashMap<>();
        inputs.forEach(path -> hashes.put(path, Sha256.UNKNOWN));
        List<Map<String, Object>> executors = new ArrayList<>();
        study.kernels().forEach((id, used) -> {
            Map<String, Object> executor = new LinkedHashMap<>(Map.of("id", id));
            executor.putAll(RunRecord.describe(used));
            executors.add(executor);
        });
        KernelInfo narrowest =
                Collections.min(study.kernels().values(), Comparator.comparingInt(KernelInfo::vectorBits));
        return new RunRecord(
                        study.overview(),
                        new CommandRecord(Invocation.line(command), Invocation.options(command)),
                        hashes,
                        narrowest)
                .with("executors", executors);
    }
}
