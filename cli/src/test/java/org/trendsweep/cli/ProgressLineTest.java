package org.trendsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.trendsweep.batch.JobListener.Phase;

class ProgressLineTest {
    private final StringWriter err = new StringWriter();
    private long seconds;

    private ProgressLine line(boolean terminal) {
        return new ProgressLine(new PrintWriter(err), terminal, () -> seconds * 1_000_000_000L);
    }

    private void pass(int count, ProgressLine line) {
        for (int tick = 0; tick < count; tick++) {
            seconds++;
            line.tick();
        }
    }

    @Test
    void aLogHearsOfEveryPhaseWithinFiveSeconds() {
        ProgressLine line = line(false);
        line.phase(Phase.READING, 0, 0);
        line.reading(1 << 20, 4 << 20);
        pass(5, line);
        line.phase(Phase.POOLING, 1000, 5000);
        pass(5, line);
        line.phase(Phase.POOLING, 2000, 5000);
        pass(5, line);
        line.phase(Phase.STUDYING, 0, 1);
        pass(10, line);
        line.end();
        pass(10, line);
        assertThat(err.toString().lines())
                .containsExactly(
                        "5 s: reading, 1 of 4 MB (25%)",
                        "10 s: pooling, 1,000 of 5,000 assets (20%)",
                        "15 s: pooling, 2,000 of 5,000 assets (40%), about 15 s left",
                        "20 s: studying",
                        "25 s: studying");
    }

    @Test
    void aShortRunShowsNothing() {
        ProgressLine line = line(true);
        line.phase(Phase.STUDYING, 1, 2);
        line.tick();
        line.end();
        pass(2, line);
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void aTerminalsLineMakesWayForNotesAndIsErasedAtTheEnd() {
        ProgressLine line = line(true);
        line.phase(Phase.WRITING, 0, 0);
        pass(1, line);
        line.printAbove("note");
        pass(1, line);
        line.end();
        assertThat(err.toString())
                .isEqualTo(
                        "\r1 s: writing\033[K\r\033[Knote" + System.lineSeparator() + "\r2 s: writing\033[K\r\033[K");
    }
}
