package org.trendsweep.io.internal.job;

import com.carrotsearch.hppc.LongArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.trendsweep.io.Panel;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Series;

/** A first look at every asset, for what depends on all of them: the default windows and the portfolio's dates. */
public final class Survey {
    private static final int BATCH = 256;

    /** Every date of any asset, ascending. */
    long[] times = {};

    /** The most scored bars of any asset, and that asset's frequency. */
    int scoredBars;

    Frequency frequency = Frequency.DAILY;
    final Set<Frequency> frequencies = new LinkedHashSet<>();

    private record Look(int scoredBars, Frequency frequency, Supplier<long[]> newTimes) {}

    /** Takes in one series, where no panel needs dates. */
    Survey(Tasks tasks, Series series) {
        add(new Look(tasks.scoredBars(series), series.frequency(), () -> new long[0]));
    }

    Survey(Tasks tasks, Panel panel, Engine engine) {
        for (int first = 0, size = 1;
                first < panel.size();
                first += size, size = Batches.size(panel, first, BATCH, 64, 0)) {
            int from = first;
            Look[] looks = new Look[size];
            engine.forEach(
                    size,
                    at -> panel.asset(from + at).series().ifPresent(series -> {
                        long[] fresh = missing(series);
                        looks[at] = new Look(tasks.scoredBars(series), series.frequency(), () -> fresh);
                    }));
            Arrays.stream(looks).filter(Objects::nonNull).forEach(this::add);
        }
    }

    private long[] missing(Series series) {
        LongArrayList missing = new LongArrayList(0);
        for (int bar = 0, at = 0; bar < series.size(); bar++) {
            while (at < times.length && times[at] < series.time(bar)) {
                at++;
            }
            if (at == times.length || times[at] != series.time(bar)) {
                missing.add(series.time(bar));
            }
        }
        return missing.toArray();
    }

    private void add(Look look) {
        if (look.scoredBars > scoredBars) {
            scoredBars = look.scoredBars;
            frequency = look.frequency;
        }
        if (look.scoredBars >= 4) {
            frequencies.add(look.frequency);
        }
        long[] fresh = look.newTimes.get();
        if (fresh.length > 0) {
            LongArrayList merged = new LongArrayList(times.length + fresh.length);
            for (int old = 0, added = 0; old < times.length || added < fresh.length; ) {
                long next = added == fresh.length || (old < times.length && times[old] <= fresh[added])
                        ? times[old]
                        : fresh[added];
                merged.add(next);
                old += old < times.length && times[old] == next ? 1 : 0;
                added += added < fresh.length && fresh[added] == next ? 1 : 0;
            }
            times = merged.toArray();
        }
    }
}
