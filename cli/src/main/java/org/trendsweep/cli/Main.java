package org.trendsweep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trendsweep.sweep.Engine;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** The entry point. */
@Command(
        name = "trendsweep",
        description = "Tests moving-average timing rules out of sample.",
        footer = {
            "trendsweep demo",
            "trendsweep inspect prices.csv",
            "trendsweep run prices.csv --frequency monthly",
            "trendsweep run --help"
        },
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = CommandLine.ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        commandListHeading = "%nCommands:%n",
        usageHelpWidth = 100)
public final class Main {
    private static final List<String> COMMANDS = List.of(
            "demo",
            "run",
            "grid",
            "snoop",
            "backtest",
            "lags",
            "inspect",
            "describe",
            "weights",
            "trace",
            "uncover",
            "batch",
            "bench",
            "help");

    /** Null outside a batch. */
    private final @Nullable LoadedPanels panels;

    private Main(@Nullable LoadedPanels panels) {
        this.panels = panels;
    }

    /** The panels of the batch that this command is a line of, if it is one. */
    static Optional<LoadedPanels> panels(CommandSpec command) {
        return command.root().userObject() instanceof Main main ? Optional.ofNullable(main.panels) : Optional.empty();
    }

    /** The command tree. Picocli takes tens of milliseconds to read each command, so a named one comes alone. */
    static CommandLine commands(String... args) {
        return commands(null, args);
    }

    static CommandLine commands(@Nullable LoadedPanels panels, String[] args) {
        CommandLine root = new CommandLine(new Main(panels));
        boolean named = args.length > 0 && COMMANDS.contains(args[0]) && !args[0].equals("help");
        for (String name : named ? List.of(args[0]) : COMMANDS) {
            root.addSubcommand(
                    switch (name) {
                        case "demo" -> new DemoCommand();
                        case "run" -> new RunCommand();
                        case "grid" -> new GridCommand();
                        case "snoop" -> new SnoopCommand();
                        case "backtest" -> new BacktestCommand();
                        case "lags" -> new LagsCommand();
                        case "inspect" -> new InspectCommand();
                        case "describe" -> new DescribeCommand();
                        case "weights" -> new WeightsCommand();
                        case "trace" -> new TraceCommand();
                        case "uncover" -> new UncoverCommand();
                        case "batch" -> new BatchCommand();
                        case "bench" -> new BenchCommand();
                        default -> new CommandLine.HelpCommand();
                    });
        }
        return root;
    }

    /** Runs a command and exits with its code. */
    public static void main(String[] args) {
        // The library for .xls would otherwise print that it finds no logger.
        System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        System.setProperty("org.apache.logging.log4j.simplelog.level", "OFF");
        if (gainsFromWarmUp(args)) {
            Engine.warmUp();
        }
        System.exit(execute(commands(args), args, writer(FileDescriptor.out), writer(FileDescriptor.err)));
    }

    static boolean gainsFromWarmUp(String[] args) {
        return args.length > 0
                && List.of("run", "demo", "grid", "backtest").contains(args[0])
                && Collections.disjoint(List.of(args), List.of("scalar", "--kernel=scalar", "--help", "-h"));
    }

    /** UTF-8 whatever the locale. */
    public static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8));
    }

    /** Runs a command and returns 0 if it is done, 2 for bad input or usage, and 1 for anything else. */
    public static int execute(CommandLine command, String[] args, PrintWriter out, PrintWriter err) {
        return execute(command, args, out, err, new Errors(err, ""));
    }

    static int execute(CommandLine command, String[] args, PrintWriter out, PrintWriter err, Errors errors) {
        try {
            int code = HelpTopics.install(command)
                    .setOut(out)
                    .setErr(err)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExpandAtFiles(false)
                    .setOverwrittenOptionsAllowed(true)
                    .setParameterExceptionHandler((e, unused) -> errors.misused(e))
                    .setExecutionExceptionHandler((e, line, parsed) -> errors.failed(e))
                    .execute(args);
            return out.checkError() && code == 0 ? 1 : code;
        } catch (OutOfMemoryError e) {
            return errors.failed(e);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** The release's number. */
    public static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "trendsweep "
                        + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "unpackaged")
            };
        }
    }
}
