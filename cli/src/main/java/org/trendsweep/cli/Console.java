package org.trendsweep.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.Formats;
import org.trendsweep.batch.JobListener;
import picocli.CommandLine.Model.CommandSpec;

/** Notes, warnings and progress on standard error. Control codes go only to a terminal. */
public final class Console implements JobListener {
    private static final long TICK_MILLIS = 200;

    private final ProgressLine progress;
    private @Nullable Thread timer;

    /** The launcher tells whether standard error is a terminal, since Java cannot. */
    public Console(CommandSpec command) {
        progress = new ProgressLine(
                command.commandLine().getErr(), Boolean.getBoolean("trendsweep.terminal"), System::nanoTime);
    }

    @Override
    public void note(String text) {
        line("note: " + text);
    }

    @Override
    public void warning(String text) {
        line("warning: " + text);
    }

    /** How the input was read, in at most two lines. This ends the showing of progress. */
    public void readings(List<String> readings) {
        clear();
        if (readings.size() > 2) {
            line("read " + readings.get(0));
            line("read " + Formats.count(readings.size() - 1, "other layout") + "; inspect lists them");
        } else {
            readings.forEach(reading -> line("read " + reading));
        }
    }

    private void line(String text) {
        progress.printAbove(Formats.printable(text));
    }

    /** Stops showing progress, and takes its line off the terminal. */
    void clear() {
        if (timer != null) {
            timer.interrupt();
            timer = null;
        }
        progress.end();
    }

    @Override
    public void reading(long done, long total) {
        progress.reading(done, total);
    }

    /** {@link #phase} hears the same. */
    @Override
    public void progress(int done, int total) {}

    @Override
    public void phase(Phase phase, int done, int total) {
        progress.phase(phase, done, total);
        if (timer == null) {
            timer = new Thread(this::tickUntilInterrupted, "trendsweep-progress");
            timer.setDaemon(true);
            timer.start();
        }
    }

    private void tickUntilInterrupted() {
        try {
            while (true) {
                Thread.sleep(TICK_MILLIS);
                progress.tick();
            }
        } catch (InterruptedException e) {
            // The job has ended.
        }
    }
}
