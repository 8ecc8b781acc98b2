package org.trendsweep.cli;

import org.trendsweep.batch.JobKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;

@Command(
        name = "snoop",
        description = "Test whether the best strategy of a sweep is more than luck.",
        footer = {
            "trendsweep snoop prices.csv --lookbacks 10-250/10",
            "trendsweep snoop prices.csv --frequency monthly --short --portfolio --benchmark cash"
        })
final class SnoopCommand extends StudyCommand {
    @Mixin
    Inputs inputs = new Inputs();

    @Mixin
    CommandSpec own = JobFlags.own(JobKind.SNOOP);

    /** Accepted so that a run's command line works as it is. */
    @Mixin
    CommandSpec ignored = JobFlags.of(
            option -> option.kinds().contains(JobKind.RUN) && !option.kinds().contains(JobKind.SNOOP));

    @Override
    public void run() {
        study(JobKind.SNOOP, inputs.paths);
    }
}
