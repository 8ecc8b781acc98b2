package org.trendsweep.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trendsweep.sweep.OutOfSample;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.bench.RandomWalks;

/** Compiles and runs the examples in the README and the manual. */
class ExamplesTest {
    private static final List<LocalDate> MONTHS = LocalDate.of(1970, 1, 1)
            .datesUntil(LocalDate.of(2000, 1, 1), Period.ofMonths(1))
            .toList();

    @TempDir
    Path folder;

    /** Runs the first example under a page's heading, and then the ending, as a method of these parameters. Returns what it printed. */
    private List<String> run(String page, String heading, String ending, String parameters, Object... arguments)
            throws Exception {
        Matcher example = Pattern.compile("(?s)# " + heading + "\n.*?```java\n(.*?)```")
                .matcher(Files.readString(Path.of("..", page)));
        assertThat(example.find()).isTrue();
        Path source =
                Files.writeString(folder.resolve("Example.java"), """
                import java.nio.file.*; import java.time.*; import java.util.*;
                import org.trendsweep.batch.*; import org.trendsweep.io.*; import org.trendsweep.sweep.*;
                public class Example { public static java.io.PrintStream out; public static void run(%s) { %s %s } }
                """.formatted(parameters, example.group(1), ending)
                        .replace("System.out", "out"));
        String classPath = System.getProperty("java.class.path");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", classPath, source.toString()))
                .isZero();
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            Class<?> compiled = loader.loadClass("Example");
            compiled.getField("out").set(null, new PrintStream(printed, true, UTF_8));
            compiled.getDeclaredMethods()[0].invoke(null, arguments);
        }
        return printed.toString(UTF_8).lines().toList();
    }

    @Test
    void aWholeJob() throws Exception {
        List<Series> walks = RandomWalks.of(2, 1600);
        StringBuilder text = new StringBuilder("date,A,B\n");
        for (int bar = 0; bar < 1600; bar++) {
            text.append(Formats.csv(
                    walks.get(0).date(bar),
                    walks.get(0).price(bar),
                    walks.get(1).price(bar)));
        }
        List<String> printed = run(
                "README.md",
                "From Java",
                "out.println(sharpe.length + \" \" + qValues.length + \" \" + html.contains(\"2 assets\"));",
                "Path prices, Path folder",
                Files.writeString(folder.resolve("prices.csv"), text),
                folder.resolve("out"));
        assertThat(printed).hasSize(3).startsWith("2 of 2").endsWith("6 12 true");
        assertThat(printed.get(1)).startsWith("On the equal-weighted portfolio");
        assertThat(folder.resolve("out/snoop.csv")).exists();
    }

    @Test
    void oneAsset() throws Exception {

        assertThat(run(
                        "docs/library.md",
                        "One asset",
                        "",
                        "List<LocalDate> dates, double[] closes",
                        MONTHS,
                        RandomWalks.one(1, 360).prices()))
                .hasSize(6)
                .first()
                .asString()
                .startsWith("mom rolling:120");
    }

    @Test
    void aCustomRuleEarnsWhatTheBuiltInRuleWithItsWeightsDoes() throws Exception {
        Series spx = Series.of("S&P 500", MONTHS, RandomWalks.one(1, 360).prices());
        List<OutOfSample> builtIn = Study.builder()
                .rules("mom,p-sma")
                .lookbacks("1-24")
                .windows("rolling:10y")
                .build()
                .run(spx)
                .paths();
        double mom = builtIn.get(0).performance().sharpe();
        double sma = builtIn.get(1).performance().sharpe();
        assertThat(mom).isNotEqualTo(sma);
        assertThat(run("docs/library.md", "A rule of your own", "", "Series spx", spx))
                .hasSize(3)
                .startsWith("fading:power=0.0: Sharpe " + mom)
                .endsWith("fading:power=1.0: Sharpe " + sma);
    }

    @Test
    void theManualsLoadedPanelServesTwoJobs() throws Exception {
        Series walk = RandomWalks.one(1, MONTHS.size());
        StringBuilder text = new StringBuilder("date,close\n");
        for (int bar = 0; bar < MONTHS.size(); bar++) {
            text.append(MONTHS.get(bar) + "," + walk.price(bar) + "\n");
        }
        Path prices = Files.writeString(folder.resolve("prices.csv"), text);
        assertThat(run("docs/library.md", "Many jobs on one input", "", "Path prices", prices))
                .hasSize(2)
                .doesNotHaveDuplicates()
                .allMatch(verdict -> verdict.contains("Sharpe"));
    }
}
