package org.trendsweep.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.trendsweep.batch.Formats;
import org.trendsweep.sweep.BadInputException;
import picocli.CommandLine;

/**
 * Reports why a command failed, and gives its exit code.
 *
 * @param place starts each message: a batch's file and line, or nothing
 */
record Errors(PrintWriter err, String place) {
    int misused(CommandLine.ParameterException e) {
        CommandLine line = e.getCommandLine();
        if (line.getParent() == null && String.valueOf(e.getMessage()).startsWith("Missing required subcommand")) {
            line.usage(err);
            return 2;
        }
        List<String> near =
                e instanceof CommandLine.UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
        report(Formats.printable(String.valueOf(e.getMessage()))
                + (near.isEmpty() ? "" : "; did you mean " + String.join(" or ", near) + "?") + " (see "
                + line.getCommandSpec().qualifiedName() + " --help)");
        return 2;
    }

    int failed(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof BadInputException known) {
                report(Formats.printable(known.message(Flags.NAMES)));
                return 2;
            } else if (cause instanceof InvalidPathException) {
                report(Formats.printable(String.valueOf(cause.getMessage())));
                return 2;
            } else if (cause instanceof CancellationException) {
                // Only Ctrl-C cancels a command, and Java then sets the exit code itself.
                return 1;
            } else if (cause instanceof OutOfMemoryError) {
                long megabytes = Runtime.getRuntime().maxMemory() >> 20;
                report("out of memory in a heap of " + megabytes + " MB; give more, as in JAVA_OPTS=-Xmx"
                        + (megabytes / 256 + 1) + "g, or take fewer --threads");
                return 1;
            }
        }
        if (failure instanceof UncheckedIOException io) {
            report(Formats.printable(
                    String.valueOf(requireNonNull(io.getCause()).getMessage())));
        } else {
            report("trendsweep failed unexpectedly; please report this:");
            failure.printStackTrace(err);
        }
        return 1;
    }

    private void report(String message) {
        err.println("error: " + Formats.printable(place) + message);
        err.flush();
    }
}
