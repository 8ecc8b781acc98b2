package org.trendsweep.cli;

import java.io.PrintWriter;
import java.util.List;
import org.trendsweep.batch.Formats;
import org.trendsweep.batch.JobListener;
import picocli.CommandLine.Model.CommandSpec;

/** Notes, warnings and progress on standard error. Control codes go only to a terminal. */
public final class Console implements JobListener {
    private static final long QUIET_NANOS = 1_000_000_000L;
    private static final long PIPE_NANOS = 30_000_000_000L;

    private final PrintWriter err;
    private final boolean terminal;
    private long started;
    private long shown = System.nanoTime();
    private int first = -1;
    private boolean lineOpen;

    /** The launcher tells whether standard error is a terminal, since Java cannot. */
    public Console(CommandSpec command) {
        err = command.commandLine().getErr();
        terminal = Boolean.getBoolean("trendsweep.terminal");
    }

    @Override
    public void note(String text) {
        line("note: " + text);
    }

    @Override
    public void warning(String text) {
        line("warning: " + text);
    }

    /** How the input was read, in at most two lines. */
    public void readings(List<String> readings) {
        if (readings.size() > 2) {
            line("read " + readings.get(0));
            line("read " + Formats.count(readings.size() - 1, "other layout") + "; inspect lists them");
        } else {
            readings.forEach(reading -> line("read " + reading));
        }
    }

    private void line(String text) {
        clear();
        err.println(Formats.printable(text));
        err.flush();
    }

    /** Takes the progress line off the terminal. */
    void clear() {
        if (lineOpen) {
            err.print("\r\033[K");
            err.flush();
            lineOpen = false;
        }
    }

    @Override
    public void reading(long done, long total) {
        long now = System.nanoTime();
        if (isDue(now)) {
            show(
                    "reading: " + (done >> 20) + " of " + (total >> 20) + " MB (" + 100 * done / Math.max(1, total)
                            + "%)",
                    now);
        }
    }

    @Override
    public void progress(int done, int total) {
        long now = System.nanoTime();
        if (first < 0) {
            first = done;
            started = now;
        } else if (done == total) {
            clear();
        } else if (isDue(now)) {
            long seconds = Math.round((now - started) / 1e9 * (total - done) / (done - first));
            show(
                    done + " of " + total + " assets (" + 100L * done / total + "%), about "
                            + (seconds < 120 ? seconds + " s" : seconds / 60 + " min") + " left",
                    now);
        }
    }

    private boolean isDue(long now) {
        return now - shown > (!terminal ? PIPE_NANOS : lineOpen ? QUIET_NANOS / 5 : QUIET_NANOS);
    }

    private void show(String text, long now) {
        err.print(terminal ? "\r" + text + "\033[K" : text + System.lineSeparator());
        err.flush();
        lineOpen = terminal;
        shown = now;
    }
}
