package org.trendsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.trendsweep.batch.internal.table.CsvRows;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.internal.bench.RandomWalks;
import org.trendsweep.sweep.internal.support.Times;

/** Runs commands in this process or in another, and makes their input. */
abstract class Commands {
    @TempDir
    Path folder;

    record Result(int code, String out, String err) {
        String ok() {
            assertThat(code).as(err).isZero();
            return out;
        }

        JsonObject json() {
            return JsonParser.parseString(ok()).getAsJsonObject();
        }
    }

    /** Arguments are split at spaces; {@code ~} is the test's folder. */
    String[] words(String line) {
        return Arrays.stream(line.split(" ", -1))
                .map(word -> word.replace("~", folder.toString()))
                .toArray(String[]::new);
    }

    Result run(String line) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.execute(Main.commands(words(line)), words(line), new PrintWriter(out), new PrintWriter(err));
        return new Result(code, out.toString(), err.toString());
    }

    /** The packaged jar's command line, in a JVM like this one. */
    List<String> java(String options, String line) {
        return Stream.of(
                        new String[] {
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString()
                        },
                        words(options),
                        new String[] {
                            "-jar",
                            Path.of("target/lib/trendsweep.jar")
                                    .toAbsolutePath()
                                    .toString()
                        },
                        words(line))
                .flatMap(Arrays::stream)
                .toList();
    }

    Result spawn(List<String> command) throws IOException, InterruptedException {
        Path out = Files.createTempFile(folder, "out", ".log");
        Path err = Files.createTempFile(folder, "err", ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return new Result(builder.start().waitFor(), Files.readString(out), Files.readString(err));
    }

    /** A wide CSV of random walks. */
    Path panel(String name, List<String> assets, int bars) throws IOException {
        List<Series> walks = RandomWalks.of(assets.size(), bars);
        try (OutputStream out = Files.newOutputStream(folder.resolve(name))) {
            CsvRows rows = new CsvRows(false).text("date");
            assets.forEach(rows::text);
            rows.end();
            for (int bar = 0; bar < bars; bar++) {
                rows.text(Times.format(walks.get(0).time(bar)));
                for (Series walk : walks) {
                    rows.real(walk.price(bar));
                }
                rows.end();
            }
            rows.writeTo(out);
        }
        return folder.resolve(name);
    }

    Path panel(String name, int assets, int bars) throws IOException {
        return panel(
                name, IntStream.range(0, assets).mapToObj(asset -> "A" + asset).toList(), bars);
    }

    List<Map<String, String>> table(String file) throws IOException {
        List<Map<String, String>> rows = new ArrayList<>();
        try (var reader = de.siegmar.fastcsv.reader.CsvReader.builder().ofNamedCsvRecord(folder.resolve(file))) {
            reader.forEach(row -> rows.add(row.getFieldsAsMap()));
        }
        return rows;
    }

    static double[] column(List<Map<String, String>> rows, String name) {
        return rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.get(name)))
                .toArray();
    }

    /** The tables and the report of an output folder. */
    Map<String, String> results(String out) throws IOException {
        Map<String, String> results = new TreeMap<>();
        for (File file : Objects.requireNonNullElse(
                folder.resolve(out).toFile().listFiles((unused, name) -> name.matches(".*\\.(csv|html)")),
                new File[0])) {
            results.put(file.getName(), Files.readString(file.toPath()));
        }
        return results;
    }

    JsonObject record(String out) throws IOException {
        return JsonParser.parseString(Files.readString(folder.resolve(out).resolve("run.json")))
                .getAsJsonObject();
    }

    /** Skips a test that lacks something, unless {@code .ci/run} has promised it. */
    static void needs(boolean present, String what) {
        if (Boolean.getBoolean("trendsweep.noSkips")) {
            assertThat(present).as(what).isTrue();
        }
        assumeTrue(present, what);
    }

    /** The command under a limit on the size of each file that it writes, in blocks of 512 bytes: a stand-in for a full disk. */
    static List<String> withFilesUpTo(int blocks, List<String> command) {
        needs(new File("/bin/sh").exists(), "a POSIX shell sets the limit on file size");
        return Stream.concat(
                        Stream.of("/bin/sh", "-c", "ulimit -f " + blocks + "; exec \"$@\"", "sh"), command.stream())
                .toList();
    }
}
