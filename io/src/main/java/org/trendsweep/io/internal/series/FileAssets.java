package org.trendsweep.io.internal.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trendsweep.io.Asset;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Opens;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.io.internal.bars.UsedOffsets;
import org.trendsweep.io.internal.cell.Field;
import org.trendsweep.io.internal.rows.AssetRows;
import org.trendsweep.io.internal.rows.FileReaders;
import org.trendsweep.io.internal.rows.ReadProgress;
import org.trendsweep.io.internal.rows.SpillFile;
import org.trendsweep.io.internal.rows.TableReader;
import org.trendsweep.io.internal.source.Sources;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.OptionNames;
import org.trendsweep.sweep.internal.support.Mentions;

/** The assets in some files, or in a table in memory. Every file is parsed once; what does not fit in a quarter of the heap waits on disk. */
public final class FileAssets implements AssetSource {
    private final SpillFile spill;
    private final AssetAssembler assembler;
    private final List<List<AssetRows>> assets;
    private final boolean inUtc;
    private final List<String> readings = new ArrayList<>();
    private final Warnings warnings = new Warnings();

    private FileAssets(
            Readables inputs,
            Map<String, String> aliases,
            InputOptions options,
            Engine engine,
            OptionNames names,
            SpillFile spill,
            ReadProgress progress) {
        this.spill = spill;
        RiskFree rate =
                inputs.rates() == null ? RiskFree.of(options, engine) : RiskFree.of(inputs.rates(), options, engine);
        assembler = new AssetAssembler(options, rate, names);
        List<TableReader> readers;
        if (inputs.table() != null) {
            readers = List.of(TableReader.of(inputs.table(), options, rate.column(), spill, spill.budget())
                    .read(engine));
            // The name is no path, so it is not cut down to a file's stem.
            readers.get(0).assets().stream().filter(part -> part.name.isEmpty()).forEach(part -> part.name = part.file);
        } else {
            try (Sources sources = Sources.of(inputs.paths(), aliases)) {
                readers = new FileReaders(options, rate.column(), spill, engine, progress).read(sources.files());
                warnings.include(sources.warnings());
            }
        }
        Set<String> distinct = new LinkedHashSet<>();
        for (TableReader reader : readers) {
            reader.reading().ifPresent(distinct::add);
            warnings.include(reader.warnings());
        }
        UnusedInputOptions.warn(options, readers, rate.curve != null, warnings);
        readings.addAll(distinct);
        rate.reading().ifPresent(readings::add);
        assets = AssetNames.group(readers);
        AssetNames.nearTwins(assets.stream().map(parts -> parts.get(0).name).toList())
                .ifPresent(twins -> warnings.warn(Concern.OTHER, twins));
        inUtc = assembler.keepsTimesOfDay() && usedOffsets(engine).differ();
        if (inUtc) {
            readings.add(UsedOffsets.IN_UTC);
        }
        if (Opens.areWanted(options)) {
            requireOpens(readers);
        }
        readings.replaceAll(reading -> Mentions.spell(reading, names));
        warnings.spell(names);
    }

    /** Builds assets until one has opens, which is most often the first. If none is valid, their own problems say more. */
    private void requireOpens(List<TableReader> readers) {
        Asset example = null;
        for (int index = 0; index < size(); index++) {
            boolean hasColumn = assets.get(index).stream()
                    .anyMatch(part -> part.columns.byField().containsKey(Field.OPEN));
            if (hasColumn || example == null) {
                Asset asset = asset(index);
                if (Opens.areIn(asset)) {
                    return;
                }
                example = example == null && asset.series().isPresent() ? asset : example;
            }
        }
        if (example != null) {
            String file = example.file();
            throw Opens.refusal(
                    example,
                    readers.stream()
                            .filter(reader -> reader.source().name().equals(file))
                            .flatMap(reader -> reader.headings().stream())
                            .toList());
        }
    }

    private UsedOffsets usedOffsets(Engine engine) {
        List<List<AssetRows>> zoned = assets.stream()
                .filter(parts -> parts.stream().anyMatch(AssetRows::hasOffsets))
                .toList();
        UsedOffsets used = new UsedOffsets();
        engine.forEach(zoned.size(), asset -> used.include(UsedOffsets.of(zoned.get(asset), spill)));
        return used;
    }

    /** Reads the inputs. A file whose path is a key of {@code aliases} goes by that key's value in names and messages. */
    public static FileAssets read(
            Readables inputs,
            Map<String, String> aliases,
            InputOptions options,
            Engine engine,
            OptionNames names,
            ReadProgress progress) {
        SpillFile spill = new SpillFile(Runtime.getRuntime().maxMemory() / 4);
        try {
            return new FileAssets(inputs, aliases, options, engine, names, spill, progress);
        } catch (RuntimeException | Error e) {
            spill.close();
            throw e;
        }
    }

    @Override
    public int size() {
        return assets.size();
    }

    @Override
    public Asset asset(int index) {
        return assembler.assemble(assets.get(index), spill, inUtc);
    }

    @Override
    public Asset take(int index) {
        Asset asset = asset(index);
        assets.get(index).forEach(AssetRows::forget);
        return asset;
    }

    @Override
    public long rows(int index) {
        long rows = 0;
        for (AssetRows part : assets.get(index)) {
            rows += part.rows();
        }
        return rows;
    }

    @Override
    public List<String> readings() {
        return Collections.unmodifiableList(readings);
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public void close() {
        spill.close();
    }
}
