package org.trendsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DescribeTest extends Commands {
    /** A's monthly returns are +10%, -10%, +10%, -10%, +20% and -10%. */
    @BeforeEach
    void writePrices() throws IOException {
        Files.writeString(folder.resolve("p.csv"), """
                date,A,B
                2024-01-31,100,
                2024-02-29,110,
                2024-03-31,99,
                2024-04-30,108.9,
                2024-05-31,98.01,
                2024-06-30,117.612,5
                2024-07-31,105.8508,6
                """);
    }

    private JsonObject first(String options) {
        return run("describe ~/p.csv --json" + options)
                .json()
                .getAsJsonArray("descriptions")
                .get(0)
                .getAsJsonObject();
    }

    @Test
    void jsonHasTheYearlyMoments() {
        JsonObject found = first("");
        assertThat(found.get("asset").getAsString()).isEqualTo("A");
        assertThat(found.get("count").getAsInt()).isEqualTo(6);
        // The returns sum to 0.1 and their squares to 0.09.
        assertThat(found.get("mean").getAsDouble()).isCloseTo(12 * 0.1 / 6, within(1e-12));
        assertThat(found.get("stdev").getAsDouble()).isCloseTo(Math.sqrt(12 * (0.09 - 0.01 / 6) / 5), within(1e-12));
    }

    @Test
    void fromLeavesOutEarlierReturns() {
        JsonObject found = first(" --from 2024-03");
        assertThat(found.get("count").getAsInt()).isEqualTo(5);
        assertThat(found.get("mean").getAsDouble()).isCloseTo(0, within(1e-12));
    }

    @Test
    void textHasPercentsAndAnAssetThatIsTooShortIsNamed() {
        Result result = run("describe ~/p.csv");
        assertThat(result.ok().replaceAll(" +", " ")).contains("A CAP 6 20.00% 46.04%");
        assertThat(result.err()).contains("warning: skipped B");
        assertThat(run("describe ~/p.csv --price-column B").code()).isEqualTo(2);
    }
}
