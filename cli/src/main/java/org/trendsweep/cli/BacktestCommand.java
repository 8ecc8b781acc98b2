package org.trendsweep.cli;

import org.trendsweep.batch.JobKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;

@Command(
        name = "backtest",
        description = "Test one fixed strategy or blend on its whole history, and say what to hold today.",
        footer = {
            "trendsweep backtest prices.csv --strategy sma200 --cost 5bp",
            "trendsweep backtest prices.csv --strategy ewmac16/64,ewmac64/256 --position scaled --short --target-vol 20% --name Trend"
        })
final class BacktestCommand extends StudyCommand {
    @Mixin
    Inputs inputs = new Inputs();

    @Mixin
    CommandSpec own = JobFlags.own(JobKind.BACKTEST);

    @Override
    public void run() {
        study(JobKind.BACKTEST, inputs.paths);
    }
}
