package org.trendsweep.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Series;

/** Writes made-up files and reads them. A {@code |} in a file's text is a line end. */
public abstract class Reading {
    protected static final Engine ENGINE = Engine.create(2, KernelMode.SCALAR);

    @TempDir
    protected Path folder;

    protected final List<String> warnings = new ArrayList<>();

    protected Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('|', '\n') + "\n");
    }

    /** Options are flags and values in turn, with spaces between. */
    protected static InputOptions options(String flags) {
        InputOptions options = InputOptions.DETECT;
        String[] words = flags == null || flags.isEmpty() ? new String[0] : flags.split(" ", -1);
        for (int at = 0; at < words.length; at += 2) {
            options = options.with(
                    InputOption.valueOf(words[at].substring(2).replace('-', '_').toUpperCase(Locale.ROOT)),
                    words[at + 1]);
        }
        return options;
    }

    protected List<Asset> read(Path input, InputOptions options) {
        try (Panel panel = Panel.read(List.of(input), options, ENGINE)) {
            List<Asset> assets =
                    IntStream.range(0, panel.size()).mapToObj(panel::asset).toList();
            warnings.addAll(panel.warnings());
            assets.forEach(asset -> warnings.addAll(asset.warnings()));
            return assets;
        }
    }

    protected Series series(String text, String flags) throws IOException {
        return read(file("prices.csv", text), options(flags)).get(0).require();
    }

    /** Each asset as {@code name kind count first-date=value last-date=value}. */
    protected static String brief(List<Asset> assets) {
        return assets.stream()
                .map(asset -> asset.series().isEmpty()
                        ? asset.problem()
                        : String.join(
                                " ",
                                asset.name(),
                                asset.kind(),
                                Integer.toString(asset.values()),
                                asset.firstDate() + "=" + (float) asset.firstValue(),
                                asset.lastDate() + "=" + (float) asset.lastValue()))
                .collect(Collectors.joining(" & "));
    }

    protected static double[] scored(Series series, IntToDoubleFunction value) {
        return IntStream.range(1, series.size()).mapToDouble(value).toArray();
    }

    /** A table of dates and one column, from a cell for each row's index. */
    protected static String table(String column, List<?> dates, IntFunction<Object> cell) {
        return IntStream.range(0, dates.size())
                .mapToObj(row -> dates.get(row) + "," + cell.apply(row))
                .collect(Collectors.joining("|", "date," + column + "|", ""));
    }

    /** From January 2019 on. */
    protected static List<LocalDate> monthEnds(int count) {
        return IntStream.range(0, count)
                .mapToObj(month -> YearMonth.of(2019, 1).plusMonths(month).atEndOfMonth())
                .toList();
    }

    protected static List<LocalDate> workingDays(String first, int count) {
        return LocalDate.parse(first)
                .datesUntil(LocalDate.MAX)
                .filter(day -> day.getDayOfWeek().getValue() <= 5)
                .limit(count)
                .toList();
    }
}
