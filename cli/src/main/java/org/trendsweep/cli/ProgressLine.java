package org.trendsweep.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.JobListener.Phase;

/**
 * Shows what a job is doing and how long it has run. The job's thread says what it does, and a timer's ticks show that, so even one
 * long asset is not silent. A terminal has one line that is redrawn; a log gets a new line every few seconds.
 */
final class ProgressLine {
    private static final long SECOND = 1_000_000_000L;

    /** With the wait for a tick, that is under five seconds of silence. */
    private static final long LOG_NANOS = 9 * SECOND / 2;

    private final PrintWriter err;
    private final boolean terminal;
    private final LongSupplier clock;
    private final long started;
    private long shown;
    private boolean lineOpen;

    /** Null while no job is running. */
    private @Nullable Phase phase;

    private long phaseStarted;

    /** What was done when the phase began, which took none of its time. */
    private int first;

    /** Bytes while reading, and otherwise the phase's unit. */
    private long done;

    private long total;
    private long lastBatchEnded;

    /** The clock counts nanoseconds. */
    ProgressLine(PrintWriter err, boolean terminal, LongSupplier clock) {
        this.err = err;
        this.terminal = terminal;
        this.clock = clock;
        started = clock.getAsLong();
        shown = started;
    }

    synchronized void phase(Phase current, int unitsDone, int units) {
        lastBatchEnded = clock.getAsLong();
        if (current != phase) {
            phase = current;
            phaseStarted = lastBatchEnded;
            first = unitsDone;
        }
        done = unitsDone;
        total = units;
    }

    synchronized void reading(long bytesDone, long bytes) {
        done = bytesDone;
        total = bytes;
    }

    /** Shows the phase, if that is due. */
    synchronized void tick() {
        long now = clock.getAsLong();
        if (phase == null || now - shown < (!terminal ? LOG_NANOS : lineOpen ? 0 : SECOND)) {
            return;
        }
        String text = duration((now - started) / SECOND) + ": " + phase.text() + amount(phase);
        err.print(terminal ? "\r" + text + "\033[K" : text + System.lineSeparator());
        err.flush();
        lineOpen = terminal;
        shown = now;
    }

    private String amount(Phase current) {
        if (total <= 1) {
            return "";
        }
        long percent = 100 * done / total;
        if (current == Phase.READING) {
            return String.format(Locale.ROOT, ", %,d of %,d MB (%d%%)", done >> 20, total >> 20, percent);
        }
        return String.format(Locale.ROOT, ", %,d of %,d %s (%d%%)", done, total, current.unit(), percent) + timeLeft();
    }

    private String timeLeft() {
        if (done == first || done == total) {
            return "";
        }
        double secondsEach = (double) (lastBatchEnded - phaseStarted) / SECOND / (done - first);
        long seconds = Math.round(secondsEach * (total - done));
        return ", about " + (seconds < 120 ? seconds + " s" : seconds / 60 + " min") + " left";
    }

    private static String duration(long seconds) {
        return seconds < 120 ? seconds + " s" : seconds / 60 + " min " + seconds % 60 + " s";
    }

    /** Prints a line that stays. */
    synchronized void printAbove(String text) {
        erase();
        err.println(text);
        err.flush();
    }

    /** Shows nothing more until the next phase. */
    synchronized void end() {
        phase = null;
        erase();
    }

    private void erase() {
        if (lineOpen) {
            err.print("\r\033[K");
            err.flush();
            lineOpen = false;
        }
    }
}
