package org.trendsweep.spark;

import java.io.FileDescriptor;
import org.trendsweep.batch.JobKind;
import org.trendsweep.cli.JobFlags;
import org.trendsweep.cli.Main;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;

/** The entry point for {@code spark-submit}. Its interface is the command line. */
@Command(
        name = "trendsweep spark",
        description =
                "Runs a study on Apache Spark, from long-form Parquet or CSV to Parquet. It needs access to RDDs.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = CommandLine.ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        subcommands = {Submit.Run.class, Submit.Grid.class, Submit.Snoop.class, Submit.Backtest.class})
public final class Submit {
    Submit() {}

    /** Runs a command. On success it returns, since some cluster managers take any exit for a failure. */
    public static void main(String[] args) {
        int code = Main.execute(
                new CommandLine(new Submit()), args, Main.writer(FileDescriptor.out), Main.writer(FileDescriptor.err));
        if (code != 0) {
            System.exit(code);
        }
    }

    @Command(name = "run", description = "Test every strategy and choose lookbacks walking forward.")
    static final class Run extends ClusterCommand {
        @Mixin
        CommandSpec own = JobFlags.own(kind());

        @Override
        JobKind kind() {
            return JobKind.RUN;
        }
    }

    @Command(name = "grid", description = "Score every rule at fixed lookbacks.")
    static final class Grid extends ClusterCommand {
        @Mixin
        CommandSpec own = JobFlags.own(kind());

        @Override
        JobKind kind() {
            return JobKind.GRID;
        }
    }

    @Command(name = "snoop", description = "Test whether each asset's best strategy is more than luck.")
    static final class Snoop extends ClusterCommand {
        @Mixin
        CommandSpec own = JobFlags.own(kind());

        @Override
        JobKind kind() {
            return JobKind.SNOOP;
        }
    }

    @Command(name = "backtest", description = "Test one fixed strategy or blend on its whole history.")
    static final class Backtest extends ClusterCommand {
        @Mixin
        CommandSpec own = JobFlags.own(kind());

        @Override
        JobKind kind() {
            return JobKind.BACKTEST;
        }
    }
}
