package org.trendsweep.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trendsweep.batch.JobListener.Phase;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Panel;
import org.trendsweep.sweep.Engine;

/** The panels that a batch keeps for its later lines: the one in use, and those used last before it that take little memory. */
final class LoadedPanels implements AutoCloseable {
    private static final int MOST_IDLE = 8;

    /** A time, a price, a total return and a rate. */
    private static final int BYTES_PER_ROW = 32;

    private static final int BYTES_PER_ASSET = 1 << 10;

    private record Input(List<Path> paths, List<Optional<String>> options) {}

    private final long idleBytes;

    /** The one that was used last is last. */
    private final Map<Input, Panel> panels = new LinkedHashMap<>();

    LoadedPanels() {
        this(Runtime.getRuntime().maxMemory() / 8);
    }

    LoadedPanels(long idleBytes) {
        this.idleBytes = idleBytes;
    }

    /** The input as it is now. The panel stays open until the next call. */
    Panel get(List<Path> paths, InputOptions options, Engine engine, Console console) {
        Input input = new Input(
                List.copyOf(paths),
                Arrays.stream(InputOption.values()).map(options::get).toList());
        console.phase(Phase.READING, 0, 0);
        Panel panel = panels.get(input);
        boolean current = panel != null && panel.isCurrent(engine);
        panels.remove(input);
        trimIdle();
        if (panel == null || !current) {
            if (panel != null) {
                panel.close();
            }
            panel = Panel.loader(paths, options).optionNames(Flags.NAMES).load(engine, new Panel.Listener() {
                @Override
                public void reading(long done, long total) {
                    console.reading(done, total);
                }

                @Override
                public void checking(int done, int total) {
                    console.phase(Phase.SURVEYING, done, total);
                }
            });
        }
        panels.put(input, panel);
        return panel;
    }

    private void trimIdle() {
        long bytes = panels.values().stream().mapToLong(LoadedPanels::bytes).sum();
        for (Iterator<Panel> oldest = panels.values().iterator(); bytes > idleBytes || panels.size() > MOST_IDLE; ) {
            Panel panel = oldest.next();
            bytes -= bytes(panel);
            oldest.remove();
            panel.close();
        }
    }

    private static long bytes(Panel panel) {
        return IntStream.range(0, panel.size())
                .mapToLong(asset -> BYTES_PER_ASSET + BYTES_PER_ROW * panel.rows(asset))
                .sum();
    }

    @Override
    public void close() {
        clear();
    }

    /** Closes those that are kept. More may be loaded afterwards. */
    void clear() {
        panels.values().forEach(Panel::close);
        panels.clear();
    }
}
