package org.trendsweep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trendsweep.sweep.Series;

class PanelTest extends Reading {
    private static final List<LocalDate> DAYS =
            Stream.of(8, 9, 10, 22, 23).map(day -> LocalDate.of(2024, 1, day)).toList();

    private static Series series(String name) {
        return Series.of(name, DAYS, new double[] {100, 101, 50.5, 51, 52});
    }

    @Test
    void aSeriesInMemoryIsCheckedAsInAFile() throws IOException {
        Asset filed = read(
                        file(
                                "X.csv",
                                "date,close|2024-01-08,100|2024-01-09,101|2024-01-10,50.5|2024-01-22,51|2024-01-23,52"),
                        InputOptions.DETECT)
                .get(0);
        try (Panel panel = Panel.of(List.of(series("X"), series("x")))) {
            assertThat(brief(List.of(panel.asset(0)))).isEqualTo("X price 5 2024-01-08=100.0 2024-01-23=52.0");
            assertThat(panel.asset(0).gaps()).isOne();
            assertThat(panel.asset(0).warnings())
                    .isEqualTo(filed.warnings())
                    .singleElement()
                    .asString()
                    .contains("split");
            assertThat(panel.warnings()).singleElement().asString().startsWith("'X' and 'x' are read as two assets");
        }
    }

    @Test
    void aPanelNeedsSeriesWithNamesOfTheirOwn() {
        assertThatThrownBy(() -> Panel.of(List.of())).hasMessageContaining("at least one series");
        assertThatThrownBy(() -> Panel.of(List.of(series("X"), series("X"))))
                .hasMessageContaining("two series are called 'X'");
        assertThatThrownBy(() -> Panel.of(List.of(series("X"), series(" "))))
                .hasMessageContaining("series 2 of the panel has no name");
        assertThat(Panel.of(List.of(Series.of("E", new long[0], new double[0])))
                        .asset(0)
                        .problem())
                .isEqualTo("E has no bars");
    }
}
