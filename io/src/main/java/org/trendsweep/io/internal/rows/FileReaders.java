package org.trendsweep.io.internal.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.source.Source;
import org.trendsweep.io.internal.table.ParquetGroup;
import org.trendsweep.io.internal.table.Table;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.internal.support.InOrder;

/**
 * Shares the engine's threads among files. All threads parse one large file together, while small files are read in
 * groups, one group to a task.
 */
public final class FileReaders {
    /** A file of this size has enough blocks for many threads. */
    private static final long LARGE = 1 << 24;

    /** The most files, and the most bytes, that one task takes. */
    private static final int GROUP_FILES = 64;

    private static final long GROUP_BYTES = 1 << 23;

    private final InputOptions options;
    private final Optional<String> riskFreeColumn;
    private final SpillFile spill;
    private final Engine engine;
    private final ReadProgress progress;
    private final List<TableReader> readers = new ArrayList<>();
    private long[] ends = {};

    public FileReaders(
            InputOptions options,
            Optional<String> riskFreeColumn,
            SpillFile spill,
            Engine engine,
            ReadProgress progress) {
        this.options = options;
        this.riskFreeColumn = riskFreeColumn;
        this.spill = spill;
        this.engine = engine;
        this.progress = progress;
    }

    /** Reads the files, and returns a reader for each, in their order. */
    public List<TableReader> read(List<Source> files) {
        ends = new long[files.size() + 1];
        for (int file = 0; file < files.size(); file++) {
            ends[file + 1] = ends[file] + files.get(file).path().toFile().length();
        }
        long share = spill.budget() / Math.min(files.size(), engine.threads());
        int most = Math.max(1, Math.min(GROUP_FILES, files.size() / (2 * engine.threads())));
        try (InOrder<List<TableReader>> groups = new InOrder<>(engine)) {
            for (int from = 0, to; from < files.size(); from = to) {
                to = from + 1;
                if (files.size() == 1
                        || (ends[to] - ends[from] > LARGE && files.get(from).splits())) {
                    take(groups, 0);
                    readAlone(files.get(from), files.size() == 1 ? share : spill.budget() / 2);
                    continue;
                }
                while (to < Math.min(files.size(), from + most)
                        && ends[to + 1] - ends[from] <= Math.min(GROUP_BYTES, share / 16)) {
                    to++;
                }
                List<Source> group = files.subList(from, to);
                groups.submit(1, unused -> readGroup(group, share));
                take(groups, 4 * engine.threads());
            }
            take(groups, 0);
        }
        return readers;
    }

    private void take(InOrder<List<TableReader>> groups, int left) {
        while (groups.size() > left) {
            readers.addAll(groups.take().get(0));
            report(0);
        }
    }

    /** Reports progress, given the share of the current file that has been read. */
    private void report(double share) {
        int next = readers.size();
        long more = share == 0 ? 0 : (long) (share * (ends[next + 1] - ends[next]));
        progress.read(ends[next] + more, ends[ends.length - 1]);
    }

    private void readAlone(Source file, long share) {
        readers.add(new TableReader(file, options, riskFreeColumn, spill, share)
                .reportingTo(this::report)
                .read(engine));
        report(0);
    }

    private List<TableReader> readGroup(List<Source> group, long share) {
        Map<Source, Table> fetched = ParquetGroup.read(group, share / 2);
        List<TableReader> read = new ArrayList<>();
        for (Source file : group) {
            read.add(new TableReader(file, options, riskFreeColumn, spill, share)
                    .from(fetched.remove(file))
                    .read(engine));
        }
        return read;
    }
}
