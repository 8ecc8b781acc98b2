package org.trendsweep.io;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.OptionNames;
import org.trendsweep.sweep.Series;

/** Reads the series that a backtest is compared with. Their layout is detected, whatever options the study's own input has. */
public final class OutsideFiles {
    private OutsideFiles() {}

    /** Takes any format that prices or returns may come in. The consumer gets the warnings about the file. */
    public static List<Series> read(Path file, Consumer<String> warnings) {
        return read(Panel.loader(List.of(file), InputOptions.DETECT), warnings);
    }

    /** The same from a table in memory. */
    public static List<Series> read(DataTable table, Consumer<String> warnings) {
        return read(Panel.loader(table, InputOptions.DETECT), warnings);
    }

    private static List<Series> read(Panel.Loader loader, Consumer<String> warnings) {
        try (Engine engine = Engine.create(1, KernelMode.SCALAR);
                Panel panel = loader.load(engine, new Panel.Listener() {})) {
            panel.warnings().forEach(warning -> warnings.accept("the outside series: " + warning));
            List<Series> series = new ArrayList<>();
            for (int index = 0; index < panel.size(); index++) {
                Asset asset = panel.asset(index);
                series.add(asset.require());
                asset.warnings()
                        .forEach(warning -> warnings.accept("the outside series " + asset.name() + ": " + warning));
            }
            return series;
        } catch (BadInputException e) {
            // The reader's advice may name options, which belong to the study's own input.
            String cause = e.message(OptionNames.JAVA);
            throw new BadInputException(mention("versus") + ": " + cause
                    + (cause.contains("`")
                            ? ". No such option applies to this table; the surest form has ISO dates and a column 'close'"
                            : ""));
        }
    }
}
