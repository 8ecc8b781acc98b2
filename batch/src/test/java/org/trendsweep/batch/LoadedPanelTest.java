package org.trendsweep.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trendsweep.io.DataTable;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Panel;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Study;

/** A job on a loaded panel is the job on its input. */
class LoadedPanelTest extends Jobs {
    private static final List<String> DAYS = IntStream.range(0, 400)
            .mapToObj(day -> LocalDate.of(2001, 1, 1).plusDays(day).toString())
            .toList();

    private static double[] prices(int asset) {
        return IntStream.range(0, DAYS.size())
                .mapToDouble(day -> 100 + 9 * Math.sin(day / (7.0 + asset)) + Math.sin(day * day))
                .toArray();
    }

    /** B has a faulty price in January. */
    private Path daily() throws IOException {
        double[] a = prices(0);
        double[] b = prices(1);
        b[9] = -5;
        StringBuilder text = new StringBuilder("date,A,B,C");
        for (int day = 0; day < a.length; day++) {
            text.append("|" + DAYS.get(day) + "," + a[day] + "," + b[day] + "," + (a[day] + 50));
        }
        return file("daily.csv", text.toString());
    }

    private Panel load(InputOptions options) {
        return Panel.loader(List.of(input), options).load();
    }

    private JsonObject record(String out) throws IOException {
        JsonObject record = JsonParser.parseString(Files.readString(folder.resolve(out + "/run.json")))
                .getAsJsonObject();
        record.remove("timings");
        return record;
    }

    private void assertSameFolders(String found, String expected) throws IOException {
        assertThat(contents(found)).isEqualTo(contents(expected));
        assertThat(record(found)).isEqualTo(record(expected));
    }

    private Job.Builder into(String out, Job.Builder job, Study study) {
        return job.study(study).out(folder.resolve(out));
    }

    @Test
    void jobsAtTheSameTimeNeedNoFileAndSpellOptionsTheirOwnWay() throws IOException {
        input = daily();
        InputOptions options =
                InputOptions.DETECT.with(InputOption.FREQUENCY, "weekly").with(InputOption.SHEET, "1");
        List<Study> studies =
                List.of(STUDY, study().targetVol(0.2).portfolio(true).build());
        for (int at = 0; at < studies.size(); at++) {
            run(into("files" + at, Job.builder(List.of(input), options), studies.get(at))
                    .optionNames(name -> "<" + name + ">"));
        }
        try (Panel panel = load(options);
                Engine threads = Engine.create(2, KernelMode.SCALAR)) {
            Files.delete(input);
            threads.forEach(
                    studies.size(),
                    at -> run(into("panel" + at, Job.builder(panel), studies.get(at))
                            .optionNames(name -> "<" + name + ">")));
            assertThat(panel.names()).containsExactly("A", "B", "C");
            assertThat(panel.warnings()).singleElement().asString().startsWith("`SHEET` has no effect");
        }
        assertThat(contents("panel0").get("warnings.csv")).contains("<SHEET>");
        assertSameFolders("panel0", "files0");
        assertSameFolders("panel1", "files1");
    }

    @Test
    void anotherFirstDayReadsAgainUnlessTheFileHasChanged() throws IOException {
        input = daily();
        Study later = study().from(LocalDate.of(2001, 3, 1)).build();
        run(into("files", Job.builder(input), later));
        try (Panel fitting = load(InputOptions.DETECT.with(InputOption.FROM, "2001-03"));
                Panel whole = load(InputOptions.DETECT)) {
            run(into("fitting", Job.builder(fitting), later));
            assertThat(notes).isEmpty();
            assertThat(whole.asset(1).series()).isEmpty();
            run(into("whole", Job.builder(whole), later));
            assertThat(notes).singleElement().asString().contains("reading the input again", "`FROM`");
            Files.writeString(input, Files.readString(input).replace("-5.0", "-6.0"));
            assertThatThrownBy(() -> run(into("changed", Job.builder(whole), later)))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("has changed");
        }
        assertThat(rows("files", "assets").get(1)).startsWith("B", "ok");
        assertSameFolders("fitting", "files");
        assertSameFolders("whole", "files");
    }

    @Test
    void itResumesACheckpointOfTheFilesUnderTheirOldPaths() throws IOException {
        run(job("whole"));
        interrupt(job("out"), 8, new CancellationException());
        input = Files.copy(input, Files.createDirectory(folder.resolve("moved")).resolve("panel.csv"));
        try (Panel panel = load(InputOptions.DETECT)) {
            run(everything(Job.builder(panel)).out(folder.resolve("out")).resume(true));
        }
        assertThat(notes).anyMatch(note -> note.startsWith("resuming after"));
        assertSameFolders("out", "whole");
    }

    @Test
    void aTableWithRatesIsRecordedAsItselfAlsoAfterThePanelIsClosed() throws IOException {
        DataTable.Column dates = new DataTable.Texts("date", DAYS);
        DataTable table = new DataTable(
                "prices", List.of(dates, new DataTable.Numbers("A", prices(0)), new DataTable.Numbers("B", prices(1))));
        double[] yields = DAYS.stream().mapToDouble(day -> 0.03).toArray();
        DataTable rates = new DataTable("rates", List.of(dates, new DataTable.Numbers("yield", yields)));
        InputOptions units = InputOptions.DETECT.with(InputOption.RISK_FREE_UNITS, "yield");
        run(into("table", Job.builder(table, units).riskFree(rates), STUDY));
        Panel panel = Panel.loader(table, units).riskFree(rates).load();
        JobResult result = run(Job.builder(panel).study(STUDY));
        panel.close();
        result.save(folder.resolve("panel"));
        assertSameFolders("panel", "table");
        assertThatThrownBy(() -> run(Job.builder(panel))).hasMessageContaining("the panel is closed");
    }

    @Test
    void itIsCurrentUntilAFileAListingOrTheRatesChange() throws IOException {
        Path data = Files.createDirectory(folder.resolve("data"));
        Path prices = Files.move(daily(), data.resolve("daily.csv"));
        Path rates = file("rates.csv", "date,yield|2000-12-01,0.03|2001-06-01,0.04|2002-06-01,0.02");
        input = data;
        try (Panel panel = load(InputOptions.DETECT
                        .with(InputOption.RISK_FREE, rates.toString())
                        .with(InputOption.RISK_FREE_UNITS, "yield"));
                Engine engine = Engine.create(1, KernelMode.SCALAR)) {
            run(into("data/out", Job.builder(panel), STUDY));
            for (Path file : List.of(prices, rates)) {
                assertThat(panel.isCurrent(engine)).isTrue();
                String before = Files.readString(file);
                FileTime time = Files.getLastModifiedTime(file);
                Files.setLastModifiedTime(Files.writeString(file, before.replace('4', '5')), time);
                assertThat(panel.isCurrent(engine)).isFalse();
                Files.writeString(file, before);
            }
            for (String name : List.of("data/more.csv", "data/notes.pdf")) {
                Path added = file(name, "x");
                assertThat(panel.isCurrent(engine)).isFalse();
                Files.delete(added);
            }
            assertThat(panel.isCurrent(engine)).isTrue();
        }
    }

    @Test
    void loadingShowsProgressAndCanBeCancelled() {
        Panel.Loader loader = Panel.loader(List.of(input), InputOptions.DETECT);
        List<String> heard = new ArrayList<>();
        try (Engine engine = Engine.create(1, KernelMode.SCALAR)) {
            loader.load(engine, new Panel.Listener() {
                        @Override
                        public void checking(int done, int total) {
                            heard.add(done + " of " + total);
                        }
                    })
                    .close();
            assertThat(heard).endsWith("40 of 40");
            assertThatThrownBy(() -> loader.load(engine, new Panel.Listener() {
                        @Override
                        public void reading(long done, long total) {
                            loader.cancel();
                        }
                    }))
                    .isInstanceOf(CancellationException.class);
        }
    }

    /** On one thread the file is hashed after it is read, so its hash is of content that the panel does not have. */
    @Test
    void itIsNotCurrentIfAFileWasWrittenDuringTheLoading() throws IOException {
        Files.setLastModifiedTime(input, FileTime.fromMillis(1000));
        Panel.Listener writer = new Panel.Listener() {
            @Override
            public void checking(int done, int total) {
                assertThatCode(() -> file("panel.csv", "date,close|2001-01-01,1"))
                        .doesNotThrowAnyException();
            }
        };
        try (Engine engine = Engine.create(1, KernelMode.SCALAR);
                Panel panel = Panel.loader(List.of(input), InputOptions.DETECT).load(engine, writer)) {
            assertThat(panel.isCurrent(engine)).isFalse();
        }
    }
}
