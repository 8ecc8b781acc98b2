package org.trendsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class InspectTest extends Commands {
    @BeforeEach
    void writeTwoAssetsAndABadOne() throws IOException {
        Files.writeString(folder.resolve("p.csv"), """
                date;A;B;C
                08.01.2024;100,5;7,25;1,5
                09.01.2024;101,5;;oops
                22.01.2024;50,75;7,5;2,5
                23.01.2024;51,25;8,0;3,5
                """);
    }

    @Test
    void jsonHasEveryAssetAndWhatWasSkipped() {
        JsonObject json = run("inspect ~/p.csv --json --to 2024-01").json();
        assertThat(json.keySet()).containsExactly("frequency", "readings", "warnings", "assets", "skipped");
        JsonObject first = json.getAsJsonArray("assets").get(0).getAsJsonObject();
        assertThat(first.remove("file").getAsString()).endsWith("p.csv");
        assertThat(first).isEqualTo(JsonParser.parseString("""
                {"name": "A", "column": "A", "kind": "price", "values": 4, "first_date": "2024-01-08", "last_date": "2024-01-23",
                 "first_value": 100.5, "last_value": 51.25, "frequency": "daily", "periods_per_year": 252, "bars": 4, "gaps": 1,
                 "total_return": false, "risk_free": false}"""));
        assertThat(json.getAsJsonArray("assets")).hasSize(2);
        assertThat(json.get("skipped").toString())
                .contains("\"name\":\"C\"", "line 3, column 'C': 'oops' is not a number");
        assertThat(json.get("warnings").toString()).contains("A: the price goes from 101.5 to 50.75 on 2024-01-22");
    }

    @Test
    void textHasTheReadingAndALineForEachAsset() {
        assertThat(run("inspect ~/p.csv").ok().lines().map(line -> line.replaceAll(" +", " ")))
                .contains(
                        "Read ';'-separated: dates from 'date', prices from 3 columns, day first, decimal comma",
                        "A A price daily 2024-01-08 2024-01-23 4 1 100.5 51.25")
                .anyMatch(line -> line.startsWith("skipped C: "))
                .anyMatch(line -> line.startsWith("warning: A: "));
    }

    @Test
    void theReasonForSkippingAFileNamesTheFlagThatMendsIt() throws IOException {
        Files.writeString(folder.resolve("q.csv"), "date,close\n01/02/2024,1\n02/02/2024,2\n");
        assertThat(run("inspect ~/p.csv ~/q.csv").ok()).contains("give --date-order dmy or --date-order mdy");
        Result alone = run("inspect ~/q.csv");
        assertThat(alone.code()).isEqualTo(2);
        assertThat(alone.err()).contains("give --date-order dmy or --date-order mdy");
    }

    @Test
    void aLongListIsCutInTextOnly() throws IOException {
        panel("wide.csv", 70, 5);
        assertThat(run("inspect ~/wide.csv").ok())
                .contains("A59", "and 10 more; --json lists all")
                .doesNotContain("A60");
        assertThat(run("inspect ~/wide.csv --json").json().getAsJsonArray("assets"))
                .hasSize(70);
    }

    @Test
    void aWarningThatRepeatsAcrossAssetsIsOneLine() throws IOException {
        Files.writeString(
                folder.resolve("p.csv"),
                "date,A,B,C\n2020-01-31,1,2,3\n2020-02-29,1.1,2.1,3.1\n2020-03-31,1.2,2.2,3.2\n2021-03-31,1.3,2.3,3.3\n");
        assertThat(run("inspect ~/p.csv").ok()).containsOnlyOnce("warning:").contains("3 times (A, B, C)");
        assertThat(run("describe ~/p.csv").err()).containsOnlyOnce("a long stretch is missing");
        assertThat(run("inspect ~/p.csv --json").json().getAsJsonArray("warnings"))
                .hasSize(3);
    }

    @Test
    void opensAreShownOnRequest() throws IOException {
        Files.writeString(
                folder.resolve("q.csv"), "date,open,close\n2024-01-02,9,10\n2024-01-03,,11\n2024-01-04,10,12\n");
        assertThat(run("inspect ~/q.csv").ok()).doesNotContain("opens");
        assertThat(run("inspect ~/q.csv --execute open").ok()).contains("opens from 'open'", "1 is missing");
        assertThat(run("inspect ~/p.csv --execute open").err())
                .contains("date, A, B, C; give --open-column, or leave out --execute");
    }
}
