package org.trendsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Reports on a phone, on a desk and on paper. */
class LayoutIT extends Browser {
    private static final String LONG_RULES =
            " --rules dcm:ma=ema:lambda=0.8:s=2:band=0.011..0.017/0.001:confirm=2:hold=3:stop=0.25";

    @Test
    void longNamesCutNothing() throws IOException {
        panel("p.csv", List.of("A", "B", "a_name_with_no_place_to_break_".repeat(2)), 1500);
        run("run ~/p.csv --lookbacks 5-8 --windows rolling:100,expanding:100 --snoop --out ~/run" + LONG_RULES)
                .ok();
        run("grid ~/p.csv --lookbacks 5-8 --out ~/grid" + LONG_RULES).ok();
        for (String page : List.of("run/report.html", "grid/report.html")) {
            open(page);
            fits(390);
            assertThat(texts("td[data-key=rule]")).isNotEmpty().noneMatch(String::isBlank);
            fits(1200);
            assertThat(texts(".stacked")).as("tables that lost their columns").isEmpty();
        }
    }

    @Test
    void paperHasEveryWarningAndHeadingsOnEverySheet() throws IOException {
        panel("p.csv", 2, 300);
        Files.createDirectory(folder.resolve("empty"));
        for (int asset = 0; asset < 150; asset++) {
            Files.writeString(folder.resolve("empty/E" + asset + ".csv"), "date,close\n");
        }
        run("run ~/p.csv ~/empty --rules mom:band=0.001..0.1/0.001 --lookbacks 1-3 --windows rolling:60 --out ~/out")
                .ok();
        open("out/report.html");

        assertThat(printed("#warnings details li:last-child", "#summary td, #skipped td", "#summary th, #skipped th"))
                .anyMatch(sheet -> sheet.contains("#warnings details li:last-child"))
                .filteredOn(sheet -> sheet.contains("#summary td, #skipped td"))
                .hasSizeGreaterThan(3)
                .allMatch(sheet -> sheet.contains("#summary th, #skipped th"));
        assertThat(find("#warnings details").getDomAttribute("open")).isNull();
    }
}
