package org.trendsweep.batch;

import java.util.function.Consumer;
import org.trendsweep.batch.internal.option.OptionValues;
import org.trendsweep.io.InputOptions;
import org.trendsweep.sweep.OptionNames;
import org.trendsweep.sweep.Study;

/** For a front end: collects the values of {@link JobOption}s by name. Other programs are better served by the typed builders. */
public final class JobOptions {
    private final OptionValues values;

    /** Starts from the defaults. The consumer gets the warnings about any file that an option names. */
    public JobOptions(Consumer<String> warnings) {
        values = new OptionValues(warnings);
    }

    /** Sets an option to a value of its {@link JobOption#type}. {@code asset-info} and {@code versus} also take a {@code DataTable}. */
    public void set(String name, Object value) {
        values.set(name, value);
    }

    /** How to read the input. */
    public InputOptions input() {
        return values.input();
    }

    /** Builds the study. */
    public Study study() {
        return values.study();
    }

    /** Gives a job its kind and all of these options but {@link #input}, which its builder has from the start. */
    public Job.Builder applyTo(Job.Builder job, JobKind kind) {
        return job.spec(values.spec(kind, OptionNames.JAVA));
    }
}
