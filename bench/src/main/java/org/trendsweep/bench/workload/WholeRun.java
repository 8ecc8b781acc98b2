package org.trendsweep.bench.workload;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.trendsweep.batch.Job;
import org.trendsweep.batch.JobListener;
import org.trendsweep.batch.JobResult;
import org.trendsweep.batch.ResultTable;
import org.trendsweep.batch.internal.table.CsvRows;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Panel;
import org.trendsweep.io.internal.TemporaryFolder;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.OutOfSample;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.internal.stats.Moments;

/**
 * The job of {@link Workload#WALK} as the command {@code run} does it, from a file to every table and the report.
 *
 * @param first the first run, in which the compiler may still be at work
 * @param second the same again
 */
public record WholeRun(int threads, int assets, Pass first, Pass second, double meanSharpe) {
    /**
     * One run.
     *
     * @param cpuSeconds the processor time of the job's own thread and the engine's, without the JVM's
     * @param serialSeconds what no number of threads would shorten: the processor time of the job's own thread, which does every
     *     serial section up to the last asset, and all the time from then on
     * @param blocks how often any thread found a lock taken
     */
    public record Pass(double seconds, double cpuSeconds, double serialSeconds, long blocks) {
        public double serialShare() {
            return serialSeconds / cpuSeconds;
        }
    }

    /** Times the job on a wide CSV of these series. */
    public static WholeRun measure(Engine engine, List<Series> panel) {
        try (TemporaryFolder temporary = new TemporaryFolder()) {
            Path file = temporary.copy(InputStream.nullInputStream());
            write(panel, file);
            return measure(engine, file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes series with the same dates as a wide CSV. */
    public static void write(List<Series> panel, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            CsvRows rows = new CsvRows(false).text("date");
            panel.forEach(series -> rows.text(series.name()));
            rows.end();
            for (int bar = 0; bar < panel.get(0).size(); bar++) {
                rows.text(panel.get(0).date(bar));
                for (Series series : panel) {
                    rows.real(series.price(bar));
                }
                rows.end();
                out.write(rows.drain());
            }
        }
    }

    /** Times the job on a file or folder. Its results go to a temporary folder. */
    public static WholeRun measure(Engine engine, Path input) {
        try {
            Path out = Files.createTempDirectory("trendsweep-bench");
            try {
                Job job =
                        Job.builder(input).study(Workload.WALK.study()).out(out).build();
                Clock first = new Clock();
                double answer = meanSharpe(first.time(job, engine).table("summary"));
                System.gc();
                Clock second = new Clock();
                ResultTable summary = second.time(job, engine).table("summary");
                Workload.require(Double.compare(meanSharpe(summary), answer) == 0, "two runs gave different answers");
                return new WholeRun(
                        engine.threads(), check(engine, input, summary), first.pass(), second.pass(), answer);
            } finally {
                delete(out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double meanSharpe(ResultTable summary) {
        double[] sharpe = summary.numbers("sharpe");
        return Moments.mean(sharpe, 0, sharpe.length);
    }

    /** Holds the first asset's rows against the scalar twin, and returns the number of assets. */
    private static int check(Engine engine, Path input, ResultTable summary) {
        try (Panel panel = Panel.read(List.of(input), InputOptions.DETECT, engine);
                Engine twin = Engine.create(1, KernelMode.SCALAR)) {
            List<OutOfSample> paths =
                    twin.run(Workload.WALK.study(), panel.asset(0).require()).paths();
            double[] written = summary.numbers("sharpe");
            for (int path = 0; path < paths.size(); path++) {
                double sharpe = paths.get(path).performance().sharpe();
                boolean same = Double.compare(written[path], sharpe) == 0 || Math.abs(written[path] - sharpe) <= 1e-9;
                Workload.require(same, "the scalar kernel gives another answer");
            }
            return written.length / paths.size();
        }
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    /** Times one run of a job on this thread. */
    private static final class Clock implements JobListener {
        private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        private long ownAtLastAsset;
        private long lastAsset;
        private Pass pass = new Pass(0, 0, 0, 0);

        JobResult time(Job job, Engine engine) {
            long blocks = blocks();
            long cpu = cpu();
            long own = threads.getCurrentThreadCpuTime();
            long start = System.nanoTime();
            JobResult result = job.run(engine, this);
            long end = System.nanoTime();
            pass = new Pass(
                    (end - start) / 1e9,
                    (cpu() - cpu) / 1e9,
                    (ownAtLastAsset - own + end - lastAsset) / 1e9,
                    blocks() - blocks);
            return result;
        }

        @Override
        public void progress(int done, int total) {
            ownAtLastAsset = threads.getCurrentThreadCpuTime();
            lastAsset = System.nanoTime();
        }

        Pass pass() {
            return pass;
        }

        private long cpu() {
            return Arrays.stream(threads.getAllThreadIds())
                    .map(id -> Math.max(0, threads.getThreadCpuTime(id)))
                    .sum();
        }

        private long blocks() {
            return Arrays.stream(threads.getThreadInfo(threads.getAllThreadIds()))
                    .filter(Objects::nonNull)
                    .mapToLong(ThreadInfo::getBlockedCount)
                    .sum();
        }
    }
}
