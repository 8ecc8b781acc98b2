package org.trendsweep.io.internal.series;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.File;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.DataTable;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Quantities;
import org.trendsweep.io.internal.bars.LocalMidnights;
import org.trendsweep.io.internal.bars.RateCurve;
import org.trendsweep.io.internal.cell.Field;
import org.trendsweep.io.internal.cell.ValueKind;
import org.trendsweep.io.internal.check.UnitChecks;
import org.trendsweep.io.internal.rows.SortedRows;
import org.trendsweep.io.internal.rows.SpillFile;
import org.trendsweep.io.internal.rows.TableReader;
import org.trendsweep.io.internal.rows.TimeSpan;
import org.trendsweep.io.internal.source.Sources;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;

/** What {@link InputOption#RISK_FREE} stands for: a constant rate, a file of rates, a column of the input, or nothing. */
public final class RiskFree implements Serializable {
    private static final long serialVersionUID = 1;

    final @Nullable RateCurve curve;
    private final @Nullable String column;
    private final @Nullable String reading;

    private RiskFree(@Nullable RateCurve curve, @Nullable String column, @Nullable String reading) {
        this.curve = curve;
        this.column = column;
        this.reading = reading;
    }

    public static RiskFree of(InputOptions options, Engine engine) {
        String text = options.get(InputOption.RISK_FREE).orElse(null);
        if (text == null) {
            return new RiskFree(null, null, null);
        }
        OptionalDouble rate = Quantities.rate(text);
        if (rate.isPresent()) {
            return constant(
                    text,
                    rate.getAsDouble(),
                    options.get(InputOption.RISK_FREE_UNITS).orElse("yield"));
        }
        Optional<Path> file = file(options);
        return file.isPresent() ? read(file.get(), options, engine) : new RiskFree(null, text, null);
    }

    private static RiskFree constant(String text, double rate, String units) {
        boolean bare = !text.contains("%") && !text.contains("bp");
        if (!units.endsWith("yield")) {
            throw new BadInputException(mention(InputOption.RISK_FREE) + " " + text + " is a yearly rate, so "
                    + mention(InputOption.RISK_FREE_UNITS) + " cannot be " + units);
        } else if (bare && units.startsWith("percent")) {
            return new RiskFree(RateCurve.constant(rate / 100), null, "risk-free rate: " + text + "% a year");
        } else if (Math.abs(rate) >= 1 && !text.contains("%")) {
            throw new BadInputException(mention(InputOption.RISK_FREE) + " " + text + " would be " + text
                    + "00% a year; write " + text + "% or a decimal such as 0.03");
        }
        return new RiskFree(RateCurve.constant(rate), null, "risk-free rate: " + text + " a year");
    }

    /** The file that the option names, if it names one. */
    public static Optional<Path> file(InputOptions options) {
        return options.get(InputOption.RISK_FREE)
                .filter(text ->
                        Quantities.rate(text).isEmpty() && new File(text).exists() && !new File(text).isDirectory())
                .map(Path::of);
    }

    /** Rates from a table in memory, read as a file of them is. */
    static RiskFree of(DataTable rates, InputOptions options, Engine engine) {
        try (SpillFile memory = new SpillFile(Long.MAX_VALUE)) {
            return read(
                    rates.name(),
                    TableReader.of(rates, ofRates(options), Optional.empty(), memory, Long.MAX_VALUE)
                            .read(engine, true),
                    options,
                    memory);
        }
    }

    private static RiskFree read(Path file, InputOptions options, Engine engine) {
        try (Sources sources = Sources.of(List.of(file));
                SpillFile memory = new SpillFile(Long.MAX_VALUE)) {
            if (sources.files().size() > 1) {
                throw several(file.toString());
            }
            return read(
                    file.toString(),
                    new TableReader(sources.files().get(0), ofRates(options), Optional.empty(), memory, Long.MAX_VALUE)
                            .read(engine, true),
                    options,
                    memory);
        }
    }

    /** The options that also apply to a table of rates. */
    private static InputOptions ofRates(InputOptions options) {
        InputOptions own = InputOptions.DETECT;
        for (InputOption shared : List.of(InputOption.RISK_FREE_UNITS, InputOption.DATE_ORDER)) {
            own = own.with(shared, options.get(shared).orElse(null));
        }
        return own;
    }

    private static BadInputException several(String name) {
        return new BadInputException(
                name + ": " + mention(InputOption.RISK_FREE) + " takes one series of rates, but this holds several");
    }

    private static RiskFree read(String name, TableReader reader, InputOptions options, SpillFile memory) {
        if (reader.assets().size() > 1) {
            throw several(name);
        }
        SortedRows sorted =
                new SortedRows(reader.assets(), memory, TimeSpan.of(options).start(), false);
        LocalMidnights.restore(sorted, Long.MAX_VALUE);
        if (sorted.filled().length == 0) {
            throw new BadInputException(name + ": it holds no rate");
        }
        boolean yields = sorted.columns.kind() == ValueKind.YIELD;
        RateCurve curve = RateCurve.of(sorted.times, sorted.values(), yields);
        if (options.get(InputOption.RISK_FREE_UNITS).isEmpty()) {
            UnitChecks.requirePlausibleRate(name, sorted.label(Field.VALUE), curve.mean(), yields);
        }
        return new RiskFree(
                curve, null, "risk-free rate: " + name + ", " + reader.reading().orElse(""));
    }

    /** The column that the option names, if it names one. */
    public Optional<String> column() {
        return Optional.ofNullable(column);
    }

    public Optional<String> reading() {
        return Optional.ofNullable(reading);
    }
}
