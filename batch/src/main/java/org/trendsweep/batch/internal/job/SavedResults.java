package org.trendsweep.batch.internal.job;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.trendsweep.batch.TableFormat;
import org.trendsweep.batch.internal.folder.Checkpoint;
import org.trendsweep.batch.internal.folder.OutputFolder;
import org.trendsweep.batch.internal.report.StudyReport;
import org.trendsweep.batch.internal.table.OutputTable;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;

/** Writes a finished job's results as an output folder. */
public final class SavedResults {
    private SavedResults() {}

    /** Returns notes on any earlier results that were set aside. */
    public static List<String> write(JobOutput output, Path out) throws IOException {
        if (output.tables().lieIn(out)) {
            throw new BadInputException("the results are in " + out + " already");
        }
        List<String> notes = new ArrayList<>();

        try (OutputFolder folder = OutputFolder.open(out)) {
            folder.recover().ifPresent(notes::add);
            if (new Checkpoint(folder.work()).exists()) {
                throw new BadInputException(
                        out + " holds an unfinished study that would be lost; choose another folder");
            }
            Set<OutputTable> tables = FolderJob.writable(
                    output.tables().names(), output.findings().spec(), TableFormat.CSV, folder, notes::add);
            List<String> files = new ArrayList<>();
            tables.forEach(table -> files.add(table.fileName(TableFormat.CSV)));
            if (output.findings().spec().hasReport()) {
                files.add(FolderJob.REPORT);
            }
            try {
                folder.claim(files);
                Path ready = folder.ready();
                writeFiles(output, tables, ready);
                folder.publish(
                                output.provenance()
                                        .asCsv()
                                        .record(output.findings().overview(), ready, files),
                                false)
                        .ifPresent(notes::add);
            } finally {
                folder.abandon();
            }
        }
        return notes;
    }

    private static void writeFiles(JobOutput output, Set<OutputTable> tables, Path ready) throws IOException {
        // The job's own engine may be closed by now. Formatting needs no kernel.
        try (Engine engine = Engine.create(output.provenance().threads(), KernelMode.SCALAR)) {
            for (OutputTable table : tables) {
                try (OutputStream file = Files.newOutputStream(ready.resolve(table.fileName(TableFormat.CSV)))) {
                    output.tables().read(table).writeCsv(file, engine);
                }
            }
        }
        if (output.findings().spec().hasReport()) {
            try (OutputStream file = Files.newOutputStream(ready.resolve(FolderJob.REPORT))) {
                StudyReport.write(output.findings(), file);
            }
        }
    }
}
