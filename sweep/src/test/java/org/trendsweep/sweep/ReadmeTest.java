package org.trendsweep.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeTest {
    @Test
    void theExampleCompilesAndRuns(@TempDir Path folder) throws Exception {
        Matcher example = Pattern.compile("(?s)```java\n(.*?)```").matcher(Files.readString(Path.of("../README.md")));
        assertThat(example.find()).isTrue();
        Path source = Files.writeString(
                folder.resolve("Example.java"),
                "import org.trendsweep.sweep.*; public class Example { public static void run(java.util.List<java.time.LocalDate> dates, double[] closes, java.io.PrintStream out) {"
                        + example.group(1).replace("System.out", "out") + "}}");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                source.toString()))
                .isZero();
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Example")
                    .getMethod("run", List.class, double[].class, PrintStream.class)
                    .invoke(
                            null,
                            LocalDate.of(1970, 1, 1)
                                    .datesUntil(LocalDate.of(2000, 1, 1), java.time.Period.ofMonths(1))
                                    .toList(),
                            Samples.walk(1, 360, 0),
                            new PrintStream(printed, true, UTF_8));
        }
        assertThat(printed.toString(UTF_8).lines())
                .hasSize(6)
                .first()
                .asString()
                .startsWith("mom rolling:120");
    }
}
