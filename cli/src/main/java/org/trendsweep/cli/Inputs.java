package org.trendsweep.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.trendsweep.batch.Inspection;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Panel;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.Engine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

/** The files that a command reads. */
final class Inputs {
    @Parameters(
            paramLabel = "INPUT",
            arity = "1..*",
            description = "Files or folders of prices or returns: CSV, TSV, JSON, Excel or Parquet, also zipped.")
    List<Path> paths = List.of();

    /** Reads them, and shows the panel to the visitor. Fails if no asset is valid. */
    static void read(CommandSpec command, List<Path> paths, InputOptions options, Consumer<Panel> visitor) {
        try (Engine engine = Engine.create(Runtime.getRuntime().availableProcessors(), KernelMode.SCALAR)) {
            Optional<LoadedPanels> panels = Main.panels(command);
            if (panels.isPresent()) {
                Console console = new Console(command);
                Panel panel;
                try {
                    panel = panels.get().get(paths, options, engine, console);
                } finally {
                    console.clear();
                }
                visit(panel, visitor);
            } else {
                try (Panel panel = Panel.read(paths, options, engine, Flags.NAMES)) {
                    visit(panel, visitor);
                }
            }
        }
    }

    private static void visit(Panel panel, Consumer<Panel> visitor) {
        Inspection.requireReadable(panel);
        visitor.accept(panel);
    }
}
