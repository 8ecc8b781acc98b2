package org.trendsweep.cli;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.trendsweep.io.Asset;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Panel;
import org.trendsweep.io.Quantities;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Series;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

/** The files that a command reads. */
final class Inputs {
    @Parameters(
            paramLabel = "INPUT",
            arity = "1..*",
            description = "Files or folders of prices or returns: CSV, TSV, JSON, Excel or Parquet, also zipped.")
    List<Path> paths = List.of();

    /** Reads them, says how, and shows each asset to the visitor. Fails if none is valid. */
    static void read(
            CommandSpec command, List<Path> paths, InputOptions options, BiConsumer<Panel, List<Asset>> visitor) {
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

    private static void visit(Panel panel, BiConsumer<Panel, List<Asset>> visitor) {
        List<Asset> assets = new java.util.AbstractList<>() {
            @Override
            public Asset get(int index) {
                return panel.asset(index);
            }

            @Override
            public int size() {
                return panel.size();
            }
        };
        if (assets.stream().noneMatch(asset -> asset.series().isPresent())) {
            throw new BadInputException(
                    (panel.size() == 1 ? "" : "none of the " + panel.size() + " assets can be read; the first: ")
                            + assets.get(0).problem());
        }
        visitor.accept(panel, assets);
    }

    /** The first bar that is not before {@code --from}. */
    static int firstBar(Series series, InputOptions reading) {
        return reading.get(InputOption.FROM)
                .map(Quantities::firstDay)
                .map(day -> series.barsBefore(
                        day.atStartOfDay(ZoneOffset.UTC).toInstant().toEpochMilli()))
                .orElse(0);
    }
}
