package org.trendsweep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.trendsweep.batch.Formats;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;
import picocli.CommandLine;
import picocli.CommandLine.Command;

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
            "demo", "run", "grid", "snoop", "inspect", "describe", "weights", "trace", "uncover", "bench", "help");

    private Main() {}

    /** The command tree. Picocli takes tens of milliseconds to read each command, so a named one comes alone. */
    static CommandLine commands(String... args) {
        CommandLine root = new CommandLine(new Main());
        boolean named = args.length > 0 && COMMANDS.contains(args[0]) && !args[0].equals("help");
        for (String name : named ? List.of(args[0]) : COMMANDS) {
            root.addSubcommand(
                    switch (name) {
                        case "demo" -> new DemoCommand();
                        case "run" -> new RunCommand();
                        case "grid" -> new GridCommand();
                        case "snoop" -> new SnoopCommand();
                        case "inspect" -> new InspectCommand();
                        case "describe" -> new DescribeCommand();
                        case "weights" -> new WeightsCommand();
                        case "trace" -> new TraceCommand();
                        case "uncover" -> new UncoverCommand();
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
        if (args.length > 0
                && List.of("run", "demo", "grid").contains(args[0])
                && Collections.disjoint(List.of(args), List.of("scalar", "--kernel=scalar", "--help", "-h"))) {
            Engine.warmUp();
        }
        System.exit(execute(commands(args), args, writer(FileDescriptor.out), writer(FileDescriptor.err)));
    }

    /** UTF-8 whatever the locale. */
    public static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8));
    }

    /** Runs a command and returns 0 if it is done, 2 for bad input or usage, and 1 for anything else. */
    public static int execute(CommandLine command, String[] args, PrintWriter out, PrintWriter err) {
        try {
            int code = HelpTopics.install(command)
                    .setOut(out)
                    .setErr(err)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExpandAtFiles(false)
                    .setOverwrittenOptionsAllowed(true)
                    .setParameterExceptionHandler((e, unused) -> misused(e, err))
                    .setExecutionExceptionHandler((e, line, parsed) -> failed(e, err))
                    .execute(args);
            return out.checkError() && code == 0 ? 1 : code;
        } catch (OutOfMemoryError e) {
            return failed(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int misused(CommandLine.ParameterException e, PrintWriter err) {
        CommandLine line = e.getCommandLine();
        if (line.getParent() == null && String.valueOf(e.getMessage()).startsWith("Missing required subcommand")) {
            line.usage(err);
            return 2;
        }
        List<String> near =
                e instanceof CommandLine.UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
        err.println("error: " + Formats.printable(String.valueOf(e.getMessage()))
                + (near.isEmpty() ? "" : "; did you mean " + String.join(" or ", near) + "?") + " (see "
                + line.getCommandSpec().qualifiedName() + " --help)");
        return 2;
    }

    private static int failed(Throwable failure, PrintWriter err) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof BadInputException known) {
                err.println("error: " + Formats.printable(known.message(Flags.NAMES)));
                return 2;
            } else if (cause instanceof InvalidPathException) {
                err.println("error: " + Formats.printable(String.valueOf(cause.getMessage())));
                return 2;
            } else if (cause instanceof CancellationException) {
                // Only Ctrl-C cancels a command, and Java then sets the exit code itself.
                return 1;
            } else if (cause instanceof OutOfMemoryError) {
                long megabytes = Runtime.getRuntime().maxMemory() >> 20;
                err.println("error: out of memory in a heap of " + megabytes + " MB; give more, as in JAVA_OPTS=-Xmx"
                        + (megabytes / 256 + 1) + "g, or take fewer --threads");
                return 1;
            }
        }
        if (failure instanceof UncheckedIOException io) {
            err.println("error: "
                    + Formats.printable(
                            String.valueOf(requireNonNull(io.getCause()).getMessage())));
        } else {
            err.println("error: trendsweep failed unexpectedly; please report this:");
            failure.printStackTrace(err);
        }
        return 1;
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
