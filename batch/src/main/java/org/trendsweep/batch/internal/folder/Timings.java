package org.trendsweep.batch.internal.folder;

import java.util.LinkedHashMap;
import java.util.Map;

/** How long each phase of a job took. */
public final class Timings {
    final Map<String, Double> seconds = new LinkedHashMap<>();
    private long last = System.nanoTime();

    /** Ends a phase, and starts the next. */
    public void lap(String phase) {
        long now = System.nanoTime();
        seconds.put(phase, Math.round((now - last) / 1e6) / 1e3);
        last = now;
    }
}
