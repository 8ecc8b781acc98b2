package org.trendsweep.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.trendsweep.io.internal.series.AssetAssembler;
import org.trendsweep.io.internal.series.AssetNames;
import org.trendsweep.io.internal.series.AssetRows;
import org.trendsweep.io.internal.series.RiskFree;
import org.trendsweep.io.internal.series.SpillFile;
import org.trendsweep.io.internal.series.TableReader;
import org.trendsweep.io.internal.table.Source;
import org.trendsweep.io.internal.table.Sources;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.OptionNames;
import org.trendsweep.sweep.internal.Mentions;

/**
 * The assets in some files. Every file is parsed once; what does not fit in a quarter of the heap waits in a temporary
 * file until {@link #close}.
 */
public final class Panel implements AutoCloseable {
    private final SpillFile spill;
    private final AssetAssembler assembler;
    private final List<List<AssetRows>> assets;
    private final List<String> readings = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private Panel(List<Path> inputs, InputOptions options, Engine engine, OptionNames names, SpillFile spill) {
        this.spill = spill;
        RiskFree rate = RiskFree.of(options, engine);
        assembler = new AssetAssembler(options, rate, names);
        try (Sources sources = Sources.of(inputs)) {
            List<Source> files = sources.files();
            TableReader[] readers = new TableReader[files.size()];
            long share = spill.budget() / Math.min(files.size(), engine.threads());
            engine.forEach(
                    readers.length,
                    file -> readers[file] =
                            new TableReader(files.get(file), options, rate.column(), spill, share).read(engine));
            warnings.addAll(sources.warnings());
            Set<String> distinct = new LinkedHashSet<>();
            for (TableReader reader : readers) {
                reader.reading().ifPresent(distinct::add);
                warnings.addAll(reader.warnings());
            }
            readings.addAll(distinct);
            rate.reading().ifPresent(readings::add);
            assets = AssetNames.group(List.of(readers));
            AssetNames.nearTwins(assets).ifPresent(warnings::add);
            readings.replaceAll(reading -> Mentions.spell(reading, names));
            warnings.replaceAll(warning -> Mentions.spell(warning, names));
        }
    }

    /**
     * Reads files, folders and archives. An asset that cannot be read is kept with its {@link Asset#problem}; only a fault
     * of the whole input, such as a missing file, throws {@link org.trendsweep.sweep.BadInputException}.
     */
    public static Panel read(List<Path> inputs, InputOptions options, Engine engine) {
        return read(inputs, options, engine, OptionNames.JAVA);
    }

    /** The same, with the options in problems, readings and warnings spelled as a front end spells them. */
    public static Panel read(List<Path> inputs, InputOptions options, Engine engine, OptionNames names) {
        SpillFile spill = new SpillFile(Runtime.getRuntime().maxMemory() / 4);
        try {
            return new Panel(inputs, options, engine, names, spill);
        } catch (RuntimeException | Error e) {
            spill.close();
            throw e;
        }
    }

    /** The number of assets, valid or not. */
    public int size() {
        return assets.size();
    }

    /** Builds an asset afresh. Any thread may call this. */
    public Asset asset(int index) {
        return assembler.assemble(assets.get(index), spill);
    }

    /** The number of rows that were read for an asset: a measure of the memory that it takes. */
    public long rows(int index) {
        long rows = 0;
        for (AssetRows part : assets.get(index)) {
            rows += part.rows();
        }
        return rows;
    }

    /** How the files were read: a line for each distinct layout, and one for the risk-free rate. */
    public List<String> readings() {
        return Collections.unmodifiableList(readings);
    }

    /** Warnings about whole files. Those about one asset are in its {@link Asset#warnings}. */
    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    @Override
    public void close() {
        spill.close();
    }
}
