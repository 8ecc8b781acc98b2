package org.trendsweep.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Panel;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.Engine;

/** The command {@code batch}. */
class BatchTest extends Commands {
    private Result batch(String... lines) throws IOException {
        Files.writeString(folder.resolve("lines.txt"), String.join("\n", lines).replace("~", "'" + folder + "'"));
        return run("batch ~/lines.txt");
    }

    private JsonObject untimed(String out) throws IOException {
        JsonObject record = record(out);
        record.remove("timings");
        return record;
    }

    @Test
    void eachLineGivesWhatItsCommandGivesAlone() throws IOException {
        panel("a.csv", 3, 400);
        List<String> studies = List.of(
                "run ~/a.csv --rules mom --lookbacks 2-6 --short --cost 1bp --portfolio --sheet 1",
                "run ~/a.csv --rules mom --lookbacks 2-6 --sheet 1",
                "grid ~/a.csv --rules mom --lookbacks 2-6 --frequency monthly --target-vol 20%");
        String describe = "describe ~/a.csv --sheet 1";
        Result batch = batch(
                studies.get(0) + " --out ~/0",
                "trendsweep " + studies.get(1) + " --out ~/1 # the defaults",
                studies.get(2) + " --out ~/2",
                describe);
        assertThat(batch.ok()).endsWith(run(describe).ok());
        for (int line = 0; line < studies.size(); line++) {
            Result alone = run(studies.get(line) + " --out ~/alone" + line);
            assertThat(batch.out()).contains(alone.ok().replace("alone" + line, "" + line));
            assertThat(batch.err()).contains(alone.err());
            assertThat(results("" + line)).isEqualTo(results("alone" + line));
            assertThat(untimed("" + line)).isEqualTo(untimed("alone" + line));
        }
    }

    @Test
    void aBadLineIsReportedWithItsNumberAndTheRestGoOn() throws IOException {
        Result result = batch(
                "# A comment",
                "run --nonsense",
                "",
                "grid ~/absent.csv --out ~/out",
                "batch ~/lines.txt",
                "trendsweep spark run a.csv",
                "weights 'mom@3",
                "trendsweep",
                "weights mom@2 --format csv");
        assertThat(result.code()).isEqualTo(2);
        assertThat(result.out()).isEqualTo(run("weights mom@2 --format csv").ok());
        assertThat(result.err())
                .containsSubsequence(
                        "lines.txt: line 2: ",
                        "line 4: " + folder.resolve("absent.csv"),
                        "line 5: batch cannot run in a batch",
                        "line 6: spark cannot",
                        "line 7: the quote ' is not closed",
                        "line 8: it names no command",
                        "6 commands failed, on lines 2, 4, 5, 6, 7");
        assertThat(run("batch ~/absent.txt").err()).contains("absent.txt: no such file");
    }

    @Test
    void linesMayComeFromWindows() throws IOException {
        String text = "\ufeffweights mom@2 --format csv\r\n\r\nnonsense\r\n";
        for (byte[] bytes : List.of(text.getBytes(UTF_8), text.getBytes(UTF_16LE))) {
            Files.write(folder.resolve("lines.txt"), bytes);
            Result result = run("batch ~/lines.txt");
            assertThat(result.out()).startsWith("strategy,lag,weight");
            assertThat(result.err()).contains("1 command failed, on line 3");
        }
        Files.writeString(folder.resolve("lines.txt"), "# café\ninspect café.csv", ISO_8859_1);
        assertThat(run("batch ~/lines.txt").err()).contains("line 2: it is not UTF-8", "1 command failed");
    }

    @Test
    void wordsAreQuotedButNeverExpanded() {
        assertThat(ShellWords.of("a\t'b \"c' \"d 'e\\\"\" f\\ g '' h#i 'j'\"k\" # l'"))
                .containsExactly("a", "b \"c", "d 'e\"", "f g", "", "h#i", "jk");
        assertThat(ShellWords.of("$HOME `x` $(y) *.csv ~ @file ; | >z"))
                .containsExactly("$HOME", "`x`", "$(y)", "*.csv", "~", "@file", ";", "|", ">z");
        assertThat(ShellWords.of("C:\\data\\a.csv \"\\\\host\\my data\\b.csv\" 'C:\\out\\'"))
                .containsExactly("C:\\data\\a.csv", "\\\\host\\my data\\b.csv", "C:\\out\\");
    }

    @Test
    void aPanelIsKeptUntilItsFileChangesOrOthersNeedItsMemory() throws IOException {
        Path file = panel("a.csv", 2, 50);
        List<Path> paths = List.of(file);
        InputOptions weekly = InputOptions.DETECT.with(InputOption.PERIODS_PER_YEAR, "52");
        Console console = new Console(Main.commands("run").getCommandSpec());
        try (Engine engine = Engine.create(1, KernelMode.SCALAR);
                LoadedPanels roomy = new LoadedPanels();
                LoadedPanels tight = new LoadedPanels(0)) {
            Panel first = roomy.get(paths, InputOptions.DETECT, engine, console);
            assertThat(roomy.get(paths, weekly, engine, console)).isNotSameAs(first);
            assertThat(roomy.get(paths, InputOptions.DETECT, engine, console)).isSameAs(first);

            FileTime time = Files.getLastModifiedTime(file);
            Files.setLastModifiedTime(
                    Files.writeString(file, Files.readString(file).replace("A0", "Z0")), time);
            assertThat(roomy.get(paths, InputOptions.DETECT, engine, console).names())
                    .containsExactly("Z0", "A1");

            Panel only = tight.get(paths, weekly, engine, console);
            assertThat(tight.get(paths, weekly, engine, console)).isSameAs(only);
            tight.get(paths, InputOptions.DETECT, engine, console);
            assertThatThrownBy(only::names).hasMessageContaining("closed");
        } finally {
            console.clear();
        }
    }
}
