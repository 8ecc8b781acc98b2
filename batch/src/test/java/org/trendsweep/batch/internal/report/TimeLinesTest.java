package org.trendsweep.batch.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trendsweep.sweep.Frequency;

class TimeLinesTest {
    private static final long[] TIMES = {0, 30_000, 60_000, 90_000};

    /** ChartsIT unpacks the same text. */
    @Test
    void packsStepsAndGaps() {
        JsonObject chart = new TimeLines(TIMES, Frequency.DAILY, 4)
                .pack(List.of(() -> new double[] {Double.NaN, 1.6, -2, 29.5}), 0.5);
        assertThat(chart.get("tick").getAsLong()).isEqualTo(1000);
        assertThat(chart.get("dates").getAsString()).isEqualTo("A8B8B8B");
        assertThat(chart.get("lines").getAsString()).isEqualTo(" GP-D");
    }

    @Test
    void aMarkedBarIsNeverThinnedAway() {
        TimeLines lines = new TimeLines(TIMES, Frequency.DAILY, 2);
        double[] rising = {1, 2, 3, 4};
        assertThat(lines.pack(List.of(() -> rising), 1).get("lines").getAsString())
                .isEqualTo("CG");
        assertThat(lines.pack(List.of(() -> rising), 1, 1).get("lines").getAsString())
                .isEqualTo("CCE");
    }
}
