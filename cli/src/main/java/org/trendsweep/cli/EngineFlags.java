package org.trendsweep.cli;

import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.Engine;
import picocli.CommandLine.Option;

/** The options that say what does the arithmetic. They change no result. */
final class EngineFlags {
    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--kernel",
            paramLabel = "KERNEL",
            description = "auto (the default), or vector or scalar to force one.")
    KernelMode kernel = KernelMode.AUTO;

    Engine create(Console console) {
        Engine engine = Engine.create(threads, kernel);
        if (kernel == KernelMode.AUTO && !engine.kernel().isVector()) {
            console.note(
                    "using the slower scalar kernel, because " + engine.kernel().reason());
        }
        return engine;
    }
}
