package org.trendsweep.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.trendsweep.batch.Formats;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "batch",
        description = "Run a command from each line of a file, reading unchanged input only once.",
        footer = {"trendsweep batch studies.txt"})
final class BatchCommand implements Callable<Integer> {
    private static final String STANDARD_INPUT = "-";

    @Spec
    CommandSpec command;

    @Parameters(
            paramLabel = "FILE",
            description =
                    "Lines such as: run prices.csv --cost 5bp --out cheap. Quotes and # comments work as in a shell, but nothing is expanded. After a bad line the rest still run. - is standard input.")
    Path file = Path.of("");

    private boolean warm;

    @Override
    public Integer call() {
        try {
            if (file.toString().equals(STANDARD_INPUT)) {
                return runAll(new BatchLines(System.in), "standard input");
            } else if (!Files.exists(file) || Files.isDirectory(file)) {
                throw new BadInputException(file + ": no such file");
            }
            try (InputStream content = Files.newInputStream(file)) {
                return runAll(new BatchLines(content), file.toString());
            }
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot be read: " + e.getMessage());
        }
    }

    /** Returns 0 if every line is done, 2 if the only faults are bad input or usage, and otherwise 1. */
    private int runAll(BatchLines lines, String name) throws IOException {
        List<String> failed = new ArrayList<>();
        int worst = 0;
        try (LoadedPanels panels = new LoadedPanels()) {
            while (lines.next()) {
                int code = run(lines, name + ": line " + lines.number() + ": ", panels);
                if (code != 0) {
                    failed.add(Integer.toString(lines.number()));
                    worst = worst == 1 ? 1 : code;
                }
                if (code == 1) {
                    // Memory or the disk may have run out.
                    panels.clear();
                }
            }
        }
        if (!failed.isEmpty()) {
            command.commandLine()
                    .getErr()
                    .println("error: " + Formats.printable(name) + ": " + Formats.count(failed.size(), "command")
                            + " failed, on " + (failed.size() == 1 ? "line " : "lines ") + Formats.list(failed, 20));
        }
        return worst;
    }

    private int run(BatchLines line, String place, LoadedPanels panels) {
        PrintWriter err = command.commandLine().getErr();
        Errors errors = new Errors(err, place);
        String[] args;
        try {
            List<String> words = line.words();
            if (words.isEmpty()) {
                return 0;
            }
            args = arguments(words);
        } catch (BadInputException e) {
            return errors.failed(e);
        }
        err.println("> " + Formats.printable(line.text()));
        err.flush();
        if (!warm && Main.gainsFromWarmUp(args)) {
            warm = true;
            Engine.warmUp();
        }
        // Commands keep their options in fields, so each line gets new ones.
        return Main.execute(
                Main.commands(panels, args), args, command.commandLine().getOut(), err, errors);
    }

    private static String[] arguments(List<String> words) {
        List<String> args = words.subList(words.get(0).equals("trendsweep") ? 1 : 0, words.size());
        if (args.isEmpty()) {
            throw new BadInputException("it names no command");
        } else if (List.of("batch", "spark").contains(args.get(0))) {
            throw new BadInputException(args.get(0) + " cannot run in a batch; run it by itself");
        }
        return args.toArray(new String[0]);
    }
}
